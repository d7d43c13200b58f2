#!/usr/bin/env bash
# --render with --struct: how JSON fills a struct. The property test compares it with compiled code.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

header=data.h

# render CODE TEMPLATE JSON [OPTION]...
render() {
    printf '%s' "$2" >page.pfy
    printf '%s' "$3" >data.json
    expect_exit "$1" pfyc page.pfy --struct=data --header="$header" --render data.json "${@:4}"
}

# gives TEMPLATE JSON OUTPUT [OPTION]...: and with no message.
gives() {
    render 0 "$1" "$2" --strict "${@:4}"
    printed "$3"
}

# misfit JSON MESSAGE [OPTION]...
misfit() {
    render 1 '[= DATA]' "$1" --escape=json "${@:3}"
    said "$2"
    printed ''
}

test_enums() {
    save data.h 'enum mode { AP_NEVER, AP_ALWAYS = 4, AP_ON = 4 }; struct data { enum mode mode; };'
    local page='[MODE] [AS_INT(MODE)] [IF MODE == AP_ALWAYS]y[ELSE]n[END][IF MODE]y[ELSE]n[END]'
    gives "$page" '{"mode": "AP_ALWAYS"}' 'AP_ALWAYS 4 yy'
    gives "$page" '{"Mode": "ap_on"}' 'AP_ALWAYS 4 yy'
    gives "$page" '{"mode": 4}' 'AP_ALWAYS 4 yy'
    gives "$page" '{"mode": 7}' '7 7 ny'
    gives "$page" '{}' 'AP_NEVER 0 nn'
    misfit '{"mode": "AP_ALWYAS"}' 'did you mean "AP_ALWAYS"?'
    misfit '{"mode": true}' 'it has AP_NEVER, AP_ALWAYS, AP_ON'
}

test_enumerators_from_a_header_that_is_not_read() {
    save data.h '#include <sdk.h>\nenum level { LOW = SDK_LOW, HIGH }; struct data { enum level level; };'
    gives '[LEVEL] [= LEVEL == HIGH] [= LEVEL == LOW]' '{"level": "HIGH"}' 'HIGH true false'
    gives '[LEVEL] [= LEVEL + 1]' '{"level": 8, "LOW": 8}' 'LOW 9'
    render 0 '[= LEVEL + 1 | "?"]' '{"level": "LOW"}'
    printed '?'
    said 'cannot work out the number of LOW' 'add "LOW" to the top of the data'
}

test_numbers_have_their_types() {
    save data.h 'struct data { float f; double d; bool b; int flag; char c; unsigned bits : 3; uint64_t big; };'
    gives '[F] [D] [FIXED(F, 9)] [B] [FLAG] [C] [BIG]' \
        '{"f": 16777217, "d": 3, "b": 1, "flag": true, "c": 65, "big": 18446744073709551615}' \
        '16777216.0 3.0 16777216.000000000 true 1 A 18446744073709551615'
    gives '[F] [= F == 0.1] [D]' '{"f": 0.10000000001, "d": "-inf"}' '0.1 false -inf'
    gives '[BIG]' '{"big": 1e19}' 10000000000000000000
    misfit '{"big": 18446744073709551616}' '$.big must be an integer'
    misfit '{"bits": 8}' '$.bits must be an integer from 0 to 7, but is 8'
    misfit '{"flag": 1.5}' '$.flag must be an integer'
    misfit '{"f": 1e39}' 'a float can hold'
    misfit '{"b": "yes"}' '$.b must be true or false, but is "yes"'
    misfit '{"c": "ab"}' '$.c must be a character'
    misfit '[]' '$ must be an object, but is an array'
}

test_counts_and_flags_follow_from_the_data() {
    save data.h 'struct data { int a[3], b[3]; uint8_t b_count; int *c; int n_c; bool has_d; int d; };'
    local page='[JOIN(A, ",")]/[JOIN(B, ",")]/[B_COUNT]/[JOIN(C, ",")]/[D | none]'
    gives "$page" '{"a": [1], "b": [2, 3], "c": [4], "d": 0}' '1,0,0/2,3/2/4/0'
    gives "$page" '{"b": [2, 3], "b_count": 1, "d": 5, "has_d": false}' '0,0,0/2/1//none'
    gives "$page" '{"b": [2], "b_count": 9, "c": null, "d": null}' '0,0,0/2,0,0/9//none'
    gives '[JOIN(A, ",")]' '{"a": [1, 2, 3], "d": 2}' '1,2' --count=a=d
    misfit '{"a": [1, 2, 3, 4]}' '$.a has 4 items, but there is room for only 3'
    misfit '{"c": [1], "n_c": 2}' '$.c has only 1 of the 2 items in its count'
    misfit '{"b": 1}' '$.b must be an array'
}

test_a_misfit_that_is_not_read_is_only_a_note() {
    save data.h 'struct item { int n, m; }; struct data { int a; struct item items[2]; };'
    render 0 '[ITEMS.0.N]' '{"a": "x", "items": [{"n": 1, "m": []}, {"n": true, "m": 0.5}]}' --werror
    printed 1
    said 'note: $.a must be an integer' 'note: $.items[0].m must be'
    render 1 '[IF A]y[END]' '{"a": "x"}'
    said 'error: $.a must be an integer'
}

test_a_misfit_is_shown_in_the_file() {
    save data.h 'struct s { char name[4]; }; struct data { struct s sensors[3]; };'
    misfit $'{"sensors": [\n  {"name": "a]\\""},\n  {"name": "outside"}]}' \
        'data.json:3:12: error: $.sensors[1].name has 7 bytes, but there is room for only 4'
    misfit $'{"sensors": [],\n"sensors": 1}' 'data.json:2:12: error: $.sensors must be an array'
}

test_bytes_in_their_notations() {
    save data.h 'typedef struct { uint32_t addr; } ip4_t;
        struct data { uint8_t mac[6], ssid[4], ip6[16], key[8], key_len; uint32_t gw; ip4_t dns; };'
    gives '[AS_MAC(MAC)] [SSID] [AS_IP(IP6)] [KEY] [GW] [AS_IP(DNS)]' \
        '{"mac": "0A-1b-00-00-00-FF", "ssid": [104, 105], "ip6": "FE80::0:1.2.3.4", "key": "c0ffee",
          "gw": "10.0.0.1", "dns": "10.0.0.2"}' \
        '0a:1b:00:00:00:ff hi fe80::102:304 c0ffee 10.0.0.1 10.0.0.2' --field=key=hex --field=gw=ip
    misfit '{"mac": "0a:1b:00"}' '$.mac must be a MAC address' --field=mac=mac
    misfit '{"mac": [1, 256]}' '$.mac[1] must be an integer from 0 to 255'
}

test_arrays_of_addresses_are_numbers_only_in_json() {
    save data.h 'struct data { uint8_t macs[2][6]; };'
    render 0 '[MACS] [JOIN(MACS, "+")] "[MACS]"' '{"macs": [[65, 66], [67]]}' --escape=json
    printed '[[65,66,0,0,0,0],[67,0,0,0,0,0]] "AB+C" "ABC"'
}

test_a_whole_struct_has_its_own_order_and_leaves_out_helpers() {
    save data.h 'struct text { const char *data; size_t len; };
        struct in { int z; struct text t; int v[2]; int v_count; int secret; };
        struct data { struct in in; };'
    gives '[IN] [IN.T.LEN]' '{"in": {"secret": 1, "v": [7], "t": "abc"}}' '{"z":0,"t":"abc","v":[7]} 3' \
        --escape=json --field=secret=hidden
}

test_types_that_are_not_read() {
    save data.h '#include <Arduino.h>
        struct in { time_t since; SemaphoreHandle_t lock; };
        struct data { struct in in; String name; IPAddress ip; };'
    render 0 '[IN] [NAME] [AS_HEX(IP)]' '{"name": "a", "ip": "10.0.0.1"}' --escape=json
    printed '{"since":0} "a" "0a000001"'
}

test_linked_lists() {
    save data.h 'struct node { int id; struct node *next; }; struct data { struct node *nodes; };'
    local page='[FOR N IN NODES][N.ID],[ELSE]none[END]' options
    for options in --pull --field=nodes=linked; do
        gives "$page" '{"nodes": [{"id": 1}, {"id": 2}]}' '1,2,' $options
        gives "$page" '{"nodes": {"id": 1, "next": {"id": 2}}}' '1,2,' $options
        gives "$page" '{"nodes": []}' 'none' $options
    done
    gives '[NODES.NEXT.ID]' '{"nodes": [{"id": 1}, {"id": 2}]}' 2
}

test_oneofs() {
    save data.h '#define data_alarm_tag 3\n#define data_level_tag 4
        typedef struct { pb_size_t which_event; union { bool alarm; int level; } event; } data;'
    local page='[EVENT.LEVEL | no] [IF EVENT.ALARM]![END][WHICH_EVENT]'
    gives "$page" '{"event": {"level": 9}}' '9 4'
    gives "$page" '{"event": {"level": 9, "alarm": true}, "which_event": 3}' 'no !3'
    gives "$page" '{}' 'no 0'

    save data.h 'typedef enum { DATA__TO__NOT_SET = 0, DATA__TO_HOST = 1, DATA__TO_PORT = 2
        PROTOBUF_C__FORCE_ENUM_TO_BE_INT_SIZE(DATA__TO) } Case;
        struct data { Case to_case; union { char *host; int port; }; };'
    gives '[HOST | no] [PORT | no] [AS_INT(TO_CASE)]' '{"host": "a"}' 'a no 1'
    gives '[HOST | no] [PORT | no] [AS_INT(TO_CASE)]' '{"port": 5}' 'no 5 2'
}

test_functions_and_variables_come_from_the_data() {
    save data.h '#define LIMIT 5\nextern const char *const labels[2]; extern float gain;
        struct data { int mode; int *spare; }; float heat(int sensor); void footer(pfy_writer *out);'
    local page='[= LABELS[MODE]] [GAIN] [LIMIT] [HEAT(1)] [HEAT(SPARE) | none] [FOOTER()]'
    gives "$page" '{"mode": 1, "labels": ["a", "b"], "gain": 2, "heat": 7, "footer": "<p>"}' \
        'b 2.0 5 7.0 none &lt;p&gt;' --escape=html
    gives '[LIMIT]' '{"LIMIT": 6}' 6
    render 0 '[HEAT(1)] [GAIN]' '{}' --werror
    printed '[HEAT(1)] [GAIN]'
    said 'no result for heat()' 'no value for gain'
    render 1 '[HEAT(1)]' '{"heat": "warm"}'
    said '$.heat must be a number'
}

test_what_a_function_writes_is_text() {
    save data.h 'struct data { int a; }; void load(pfy_writer *out);'
    gives '[LOAD()] [= LOAD() == "42"]' '{"load": 42}' '"42" true' --escape=json
}

test_a_built_in_stands_in_for_a_function_of_its_name() {
    save data.h 'struct data { int a; }; const char *upper(const char *text); int truncate(int a);'
    gives '[UPPER("x")]' '{"upper": "y"}' y
    render 0 '[UPPER("x")] [TRUNCATE(A) | none].' '{}' --werror
    printed 'X none.'
    said 'no result for upper(), so the built-in'
}

test_the_count_of_a_table_follows_from_it() {
    save data.h 'extern const int pins[]; extern int pins_count; struct data { int a; };'
    gives '[PINS_COUNT]: [JOIN(PINS, ",")]' '{"pins": [4, 5]}' '2: 4,5'
    gives '[PINS_COUNT]: [JOIN(PINS, ",")]' '{"pins": [4, 5], "pins_count": 1}' '1: 4'
}

test_large_arrays_that_are_nearly_empty() {
    save data.h 'struct row { char text[1 << 30]; uint8_t name[1 << 30], mac[6]; };
        struct data { struct row *rows; int rows_count; };'
    local rows
    rows=$(printf '{"text": "a", "name": "b", "mac": [1]},%.0s' {1..100000})
    gives '[LENGTH(ROWS)] [ROWS.9.TEXT][ROWS.9.NAME] [AS_MAC(ROWS.9.MAC)]' "{\"rows\": [$rows {}]}" \
        '100001 ab 01:00:00:00:00:00'
}

test_containers_of_bytes_take_addresses() {
    header=data.hpp
    save data.hpp 'struct data { std::vector<uint8_t> mac, eui, peer, body, ssid; };'
    gives '[AS_HEX(MAC)] [AS_HEX(EUI)] [AS_IP(PEER)] [AS_HEX(BODY)] [SSID]' \
        '{"mac": "0a:00:00:00:00:ff", "eui": "01:02:03:04:05:06:07:08", "peer": "10.0.0.1",
          "body": "hi", "ssid": "1.2.3.4"}' '0a00000000ff 0102030405060708 10.0.0.1 6869 1.2.3.4'
}

test_pointers_in_initialisers() {
    save data.h 'static const int t[] = {4, 5, 6}; struct r { const int *v, *w, *one; int v_count, w_count; };
        static const struct r x = {t + 1, &t[2], t, 2, 1}; struct data { int a; };'
    gives '[X]' '{}' '{"v":[5,6],"w":[6],"one":4}' --escape=json --count=one=
}

test_classes() {
    header=data.hpp
    save data.hpp 'enum class Mode { AP = 1, STA };
        struct Net { std::string ssid; int quality() const; };
        struct data { Mode mode = Mode::STA; std::vector<Net> nets; std::optional<float> volts; IPAddress ip; };'
    local page='[MODE] [FOR N IN NETS][N.SSID]:[N.QUALITY()] [END][VOLTS | none] [IF IP][AS_HEX(IP)][END]'
    gives "$page" '{}' 'STA none '
    gives "$page" '{"mode": "Mode::AP", "nets": [{"ssid": "a", "quality": 9}], "volts": 5, "ip": "1.2.3.4"}' \
        'AP a:9 5.0 01020304'
}

test_data_that_is_only_loose_gets_notes() {
    save data.h 'struct item { int n; }; struct data { int port; char name[4]; int age; struct item items[3]; };'
    render 0 '[PORT] [NAME] [AGE]' \
        '{"port": "80", "name": 12, "age": null, "nmae": 1, "items": [{"m": 1}, {"m": 2}]}' --werror
    printed '80 12 0'
    said '$.port is text' '$.name is a number' '$.age is null' 'did you mean "name"?' '$.items[0].m is no field'
    lacks "$err" 'items[1]'
}

test_the_template_is_checked_as_in_a_build() {
    save data.h 'struct data { int port; };'
    render 1 '[PROT]' '{"prot": 1}'
    said "did you mean 'PORT'?"
    rm data.h
    render 0 '[PROT]' '{"prot": 1}' --werror
    printed 1
    said "cannot find 'data.h'"
}

test_the_workloads() {
    local name
    for name in device settings; do
        succeeds pfyc "$root/bench/workloads/$name.html.pfy" --struct=$name --werror \
            --header="$root/bench/workloads/${name}_data.h" --render "$root/bench/workloads/$name.json"
        cmp "$out" "$root/bench/workloads/$name.expected"
    done
}

run_tests "$@"
