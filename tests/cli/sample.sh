# --sample makes up data that its template renders.
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# fills FILE [OPTION]...: the sample, kept in sample.json, renders with no message of its own.
fills() {
    succeeds pfyc "$@" --sample
    cp "$out" sample.json
    cp "$err" messages
    succeeds pfyc "$@" --render sample.json
    if grep -E '(error|warning|note):' "$err" | grep -v 'escap' | grep -vxFf messages; then
        fail "the sample of '$*' gets messages"
    fi
}

# gives FILE TEMPLATE JSON [OPTION]...: the JSON is on one line, and no tag is left unfilled.
gives() {
    printf '%s' "$2" >"$1"
    fills "$1" "${@:4}" --missing=error
    same "$(tr -d '\n' <sample.json | sed -E 's/([[{]) +/\1/g; s/ +([]}])/\1/g; s/ +/ /g')" "$3"
}

test_json_is_indented_and_in_order_of_first_use() {
    save t.pfy '[SSID] [USER.CITY] [FOR P IN PORTS][P][END] [USER.EMAIL]'
    succeeds pfyc t.pfy --sample
    printed '{\n  "ssid": "HomeNet",\n  "user": {\n    "city": "Oslo",
    "email": "info@example.org"\n  },\n  "ports": [8080, 443, 1883]\n}\n'
    gives t.pfy 'no tags, a[1]' '{}'
}

test_uses_decide_the_shape() {
    gives t.pfy '[FOR N IN NETS][N.RSSI][IF N.OPEN]![END][END]' \
        '{"nets": [{"rssi": -52, "open": true}, {"rssi": -67, "open": false}, {"rssi": -78, "open": true}]}'
    gives t.pfy '[JOIN(CITIES.NAMES, "/")][LENGTH(PINS)]' \
        '{"cities": {"names": ["Kitchen", "Garage", "Garden"]}, "pins": [6, 11, 1]}'
    gives t.pfy '[FOR K, V IN TEMPS][K][V][END]' \
        '{"temps": {"kitchen": 21.5, "garage": 23.8, "garden": 18.2}}'
    gives t.pfy '[MACRO ROW(X)][X.ID][END][SET U = A.B][ROW(U)]' '{"a": {"b": {"id": 1042}}}'
    gives t.pfy '[SET X = A ? B : C][X.PORT]' '{"a": true, "b": {"port": 8080}, "c": {"port": 8080}}'
}

test_numbers_suit_their_operators() {
    gives t.pfy '[= USED * 100 / TOTAL] [= FLAGS & 0x14 ? "on" : "off"] [= TEMP % 2]' \
        '{"used": 48128, "total": 163840, "flags": 20, "temp": 21}'
    gives t.pfy '[SCALED(TEMP, 1)] [FIXED(Q, 1)] [DATE(T, "%F")] [FOR I IN 1 TO LAST][I][END]' \
        '{"temp": 215, "q": 42.5, "t": 1750066200, "last": 3}'
    gives t.pfy '[IF B == 0]none[END][= 1 / B]' '{"b": 42}'
}

test_indexes_are_in_range() {
    gives t.pfy '[= PINS[I + 3]]' '{"pins": [6, 11, 1, 6, 11], "i": 1}'
    gives t.pfy '[= PINS[I]][IF I == 3]last[END]' '{"pins": [6, 11, 1, 6], "i": 3}'
    gives t.pfy '[FOR I IN 0 TO N][= PINS[I]][END][= PINS[N - 4]]' '{"n": 4, "pins": [6, 11, 1, 6, 11]}'
    gives t.pfy '[IF K == "up"]![END][= PORTS[K]]' \
        '{"k": "up", "ports": {"up": 8080, "kitchen": 1883, "garage": 443}}'
}

test_tests_hold() {
    gives t.pfy '[IF MODE == "eco" && LIT && Z > 100]yes[END]' '{"mode": "eco", "lit": true, "z": 101}'
    printed yes
    save t.pfy '[FOR R IN ROWS IF !R.HIDDEN && R.WATTS > 5000][R.ID] [END]'
    fills t.pfy
    printed '1042 1044 '
}

test_functions_get_what_they_take() {
    gives t.pfy '[AS_IP(A)] [AS_MAC(B)] [THE(C)]' \
        '{"a": [192, 168, 1, 42], "b": [36, 111, 40, 26, 60, 94], "c": {"genus": "female", "singular": "lamp", "plural": "lamps"}}'
    gives t.pfy '[UPTIME()] [UPPER(CITY)] [MIN(PORT, 2)] [MIN | 0]' \
        '{"uptime": 93784, "city": "Oslo", "port": 8080}'
    printed '93784 OSLO 2 0'
}

test_places_get_what_they_take() {
    gives t.html.pfy '<a href="[TO]" style="width:[SPAN]px"></a><script>f(a[I], [A("b",1,2)])</script>' \
        '{"to": "https://example.org/", "span": 42}'
    gives t.pfy $'x{a="[WHERE]"} [NAME]\n' '{"where": "Where", "name": 17}' --escape=prometheus
    gives t.pfy 'Dear [NAME],' '{"name": "Ada"}'
}

test_the_other_dialects() {
    gives t.braces '{if:ports}{loop:}{.}{/loop:}{/if:ports}{if:user}{City}{/if:user}{if:note}{note}{/if:note}' \
        '{"ports": [8080, 443, 1883], "user": {"City": "Oslo"}, "note": "All is well."}'
    gives t.templesser '%(a."b)s %(Volts).2f %(rows)[b%(id)x%(rows)]b' \
        '{"a.\"b": "A b", "Volts": 3.3, "rows": [{"id": 1042}, {"id": 1043}, {"id": 1044}]}'
    gives t.humanized '[date|%t|%Y-%m-%d] [n|%count|file|files] [format|%x|%temp]' \
        '{"t": 1750066200, "count": 3, "temp": 21}'
}

# with_struct FIELDS TEMPLATE JSON [OPTION]...
with_struct() {
    save s.h "#include <stdbool.h>\n#include <stdint.h>
enum mode { MODE_OFF, MODE_AP, MODE_STA, MODE_COUNT };
struct net { char ssid[5]; unsigned channel : 2; enum mode mode; };
struct node { int id; struct node *next; };
struct tree { int id; struct tree *left; };
extern int ticks;\nint uptime(void);\nstruct s { $1; };\n"
    gives t.json.pfy "$2" "$3" --struct=s --header=s.h "${@:4}"
}

test_fields_fit_their_types() {
    with_struct 'uint8_t ip[4], mac[6]; int unread; float Temp; uint8_t rssi' \
        '[[TEMP], [RSSI], [AS_IP(IP)], [AS_MAC(MAC)]]' \
        '{"ip": "192.168.1.42", "mac": "24:6f:28:1a:3c:5e", "Temp": 21.5, "rssi": 52}'
    with_struct 'struct net nets[2]; int nets_count' '[NETS]' \
        '{"nets": [{"ssid": "Home", "channel": 1, "mode": "MODE_AP"}, {"ssid": "Work", "channel": 3, "mode": "MODE_STA"}]}'
    with_struct 'enum mode mode' '[IF MODE == "MODE_STA"]1[END]' '{"mode": "MODE_STA"}'
}

test_counts_and_flags_are_given_only_if_read() {
    local fields='int pins[8], pins_count; bool has_port; int port'
    with_struct "$fields" '[[PINS], [PORT]]' '{"pins": [6, 11, 1], "port": 8080}'
    with_struct "$fields" '[[PINS], [PINS_COUNT], [HAS_PORT], [PORT]]' \
        '{"pins": [6, 11, 1], "pins_count": 3, "has_port": true, "port": 8080}'
}

test_links_recursion_and_huge_arrays_are_cut_short() {
    with_struct 'struct node *head' '[[FOR N IN HEAD][N.ID],[END]0]' \
        '{"head": [{"id": 1042}, {"id": 1043}, {"id": 1044}]}'
    with_struct 'struct tree top' '[TOP]' '{"top": {"id": 1042, "left": {"id": 1042}}}' --count=left=
    with_struct 'int pins[1000000]' '[PINS.1]' '{"pins": [6, 11, 1]}'
}

test_results_and_variables_are_at_the_top() {
    with_struct 'int port' '[[= UPTIME()], [= TICKS], [PORT]]' '{"port": 8080, "uptime": 93784, "ticks": 42}'
}

test_nested_loops_stay_small() {
    local i template='[FOR X0 IN XS]' ends='[END]'
    for i in {1..60}; do
        template+="[FOR X$i IN X$((i - 1)).XS][FOR Y IN YS][FOR I IN 1 TO N]"
        ends+='[END][END][END]'
    done
    save t.pfy "${template}[X60.NAME]$ends"
    fills t.pfy --missing=error
    (($(wc -c <sample.json) < 1000000)) || fail "the sample has $(wc -c <sample.json) bytes"
}

test_the_examples_and_workloads_are_filled() {
    local template
    for template in "$root"/bench/workloads/*.pfy "$root"/examples/*/*.pfy; do
        case $template in
        */dashboard/*) fills "$template" --struct=device --header="$root/examples/dashboard/device.h" ;;
        *) fills "$template" --missing=error ;;
        esac
        if grep -E '\[(= |[A-Z][A-Z_.]+\])' "$out"; then
            fail "$template has unfilled tags"
        fi
        succeeds pfyc "$template" --sample
        pfyc "$template" --sample 2>/dev/null | cmp - "$out"
    done
}

test_the_suites_of_structs_are_filled() {
    local suite template flags
    for suite in "$root"/tests/structs/*/; do
        # The others need generated headers, or have options for each template.
        [[ -f $suite/flags && ! -f $suite/prepare.sh ]] || continue
        read -ra flags <"$suite/flags"
        for template in "$suite"*.{pfy,braces,templesser,humanized}; do
            [[ ! -f $template ]] || fills "$template" "${flags[@]}" -I "$suite" -I "$suite/include"
        done
    done
}

run_tests "$@"
