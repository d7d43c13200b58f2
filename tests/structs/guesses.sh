# What pfyc says where it has to guess at a struct, and the options that settle each guess.
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# fields DECLARATIONS [BEFORE]: makes them struct s.
fields() {
    save data.h "${2:-}\nstruct s { $1; };"
}

# check TEMPLATE [OPTION]...
check() {
    save t.pfy "$1"
    pfyc t.pfy --struct=s --header=data.h --check "${@:2}"
}

quiet() {
    succeeds check "$@" --strict
    same "$(cat "$err")" ''
}

# These two expect just one message, which `said` can then look into.
noted() {
    expect_exit 1 check "$@" --strict
    succeeds check "$@" --werror
    same "$(grep -c ': note:' "$err") of $1 in $(cat data.h)" "1 of $1 in $(cat data.h)"
}

warned() {
    expect_exit 1 check "$@" --werror
    succeeds check "$@"
    same "$(grep -c -e ': warning:' -e ': note:' "$err") of $1" "1 of $1"
}

refused() {
    expect_exit 1 check "$@"
}

test_bytes_by_name_and_size() {
    local field name
    for field in 'ip[4]:IP' 'netmask[4]:IP' 'dns2[4]:IP' 's6_addr[16]:IP' 'ipv6[16]:IP' 'mac[6]:MAC' \
        'bssid[6]:MAC' 'peer_addr[6]:MAC' 'ucMACAddress[6]:MAC' 'h_dest[ETH_ALEN]:MAC' \
        'hwaddr[NETIF_MAX_HWADDR_LEN]:MAC' 'macs[3][2 * 3]:MAC' 'app_elf_sha256[32]:HEX' \
        'uuid[16]:HEX' 'digest[SHA256_DIGEST_LENGTH]:HEX'; do
        name=${field%%[*}
        fields "uint8_t ${field%:*}"
        warned "[${name^^}] [${name^^}]"
        said "AS_${field#*:}"
        quiet "[${name^^}]" --escape=json
    done
    fields 'uint8_t mac[6], ip[4]' 'int sum(const uint8_t *bytes, size_t len);'
    quiet '[IP.0] [FOR B IN MAC][B][END] [JOIN(IP, ".")] [LENGTH(MAC)] [SUM(MAC)] [IF IP]up[END]'
    quiet '[AS_MAC(MAC)] [AS_IP(IP)] [AS_HEX(MAC, "-")] [AS_TEXT(MAC)]'
    quiet '[MAC] [IF MAC == "00:00:00:00:00:00"]unset[END]' --field=mac=mac
    quiet '[MAC]' --field=mac=text
    warned '"[MAC]"' --escape=json
    warned '[UPPER(MAC) | "none"]'
    noted '[IF MAC]x[END]'
    fields 'struct { uint8_t mac[6]; } peer'
    warned '[FOR K, V IN PEER][V][END]'
    noted '[FOR K, V IN PEER][IF K != "mac"][V][END][END]'
}

test_bytes_that_are_text_or_may_be() {
    local field
    for field in 'ssid[32]' 'name[6]' 'hostname[16]' 'mac_str[18]' 'hash_name[16]' 'password[64]'; do
        fields "uint8_t $field"
        field=${field%[*}
        quiet "[${field^^}]"
    done
    for field in 'levels[3]' 'ip[16]' 'mac[18]' 'sha256[65]' 'key[32]'; do
        fields "uint8_t $field"
        field=${field%[*}
        noted "[${field^^}] [IF ${field^^}]x[END]"
        said "--field=$field=list"
        quiet "[${field^^}]" "--field=$field=text"
    done
    fields 'struct { struct { uint8_t levels[3]; } rooms[2]; } house'
    noted '[HOUSE]' --escape=json
    noted '[IF HOUSE.ROOMS.0.LEVELS]x[END]'
    fields 'uint8_t *data; size_t data_len'
    noted '[DATA]'
    said '--field=data=text --count=data=data_len'
    quiet '[DATA]' --field=data=text --count=data=data_len
}

test_a_length_that_may_mean_something_else() {
    fields 'const char *song; unsigned song_length'
    noted '[SONG][SONG]'
    said 'out of bounds' '--count=song=song_length'
    quiet '[SONG]' --count=song=
    quiet '[SONG]' --count=song=song_length
    fields 'struct { char cable[8]; int cable_length, ohms; } wire'
    noted '[WIRE]' --escape=json
    fields 'char *x, *content; int x_len, content_length; uint8_t ssid[32], ssid_len'
    quiet '[X] [CONTENT] [SSID]'
}

test_a_count_that_is_not_used() {
    local count
    for count in num count sensor_count nr_sensors nsensors sensors_num sensors_size sensorCnt \
        uxNumberOfSensors probes_used; do
        fields "struct probe sensors[4]; float gain; int $count" 'struct probe { int x; };'
        noted '[FOR S IN SENSORS][S.X][END] [LENGTH(SENSORS)]'
        said "--count=sensors=$count"
        quiet '[FOR S IN SENSORS][S.X][END]' "--count=sensors=$count"
        quiet '[FOR S IN SENSORS][S.X][END]' --count=sensors=
    done
    for count in 'int ndevices, list[4]' 'int list[4], ap_count' 'char *data; int data_size, id'; do
        fields "struct { $count; } x"
        noted '[X]' --escape=json
    done
    fields 'int sensors[4], error_count, max_sensors, sensor_id'
    quiet '[FOR S IN SENSORS][S][END]'
    fields 'struct { struct { int sta[4], num; } list; } wifi'
    noted '[WIFI]' --escape=json
    noted '[FOR K, V IN WIFI][V][END]' --escape=json
}

test_an_array_of_one_at_the_end() {
    fields 'int n_items; int items[1]'
    noted '[FOR I IN ITEMS][I][END]'
    said '--count=items=n_items'
    quiet '[FOR I IN ITEMS][I][END]' --count=items=n_items
    fields 'int id; char name[1]'
    noted '[NAME]'
    quiet '[NAME]' --field=name=text
    fields 'int items[1]; int n_items'
    quiet '[FOR I IN ITEMS][I][END]'
}

test_a_pointer_that_may_lead_to_many() {
    fields 'char **members; int *battery; struct { int *end; } range; struct p *home' \
        'struct p { int x; };'
    noted '[MEMBERS]'
    noted '[JOIN(MEMBERS, ", ")]'
    said '--field=members=terminated'
    quiet '[BATTERY] [HOME.X] [IF HOME]x[END]'
    noted '[RANGE]' --escape=json
    said '--count=end= ' '--field=end=hidden'
    noted '[FOR K, V IN RANGE][V][END]'
    noted '[HOME]' --escape=json
    quiet '[[RANGE], [HOME]]' --escape=json --field=end=hidden --count=home=
}

test_field_options_are_checked() {
    local option
    fields 'char password[8]; int n; uint8_t *raw, mac[6]; short port'
    for option in "pasword=hidden:did you mean 'password'" "q.n=hidden:no struct 'q'" \
        "n=secret:no kind 'secret'" "n:no kind" 'n=text:text needs' 'raw=hex:with a count' \
        'mac=ip:4 or 16 bytes' 'port=ip:32 bits' 'n=list:list needs'; do
        refused x "--field=${option%%:*}"
        said "${option#*:}"
    done
    refused '[PASSWORD]' --field=s.password=hidden
    said '--field hides it'
}

test_a_function_without_parentheses() {
    fields 'int reboots' 'int reboot(void);'
    noted '[REBOOT] [REBOOT]'
    said "'REBOOTS'" 'REBOOT()'
    quiet '[REBOOT()]'
    noted '{reboot}' --dialect=braces
    said '=reboot=call'
    quiet '{reboot}' --dialect=braces --field=reboot=call
    quiet '%(reboot)d' --dialect=templesser --field=reboot=call
    refused '[REBOOTS]' --field=reboots=call
    said 'no header declares'
}

test_a_char_that_may_hold_a_digit() {
    fields 'char c'
    noted '[FORMAT("%d", C)] [NUMBER(C)]'
    said 'AS_INT' 'AS_TEXT'
    noted '[PLURAL(C, a, b)]'
    quiet '[FORMAT("%d", AS_INT(C))] [NUMBER(AS_TEXT(C))] [FORMAT("%02x", C)] [ABS(C)] [C]'
    quiet '%(c)d' --dialect=templesser
}

test_comparisons_that_cannot_be_true() {
    local test
    fields 'uint8_t state; bool busy; char name[4], c; int n; float list[2]; enum mode mode; size_t size' \
        'enum { IDLE, BUSY }; enum mode { MODE_AP };'
    for test in 'BUSY == 1' 'BUSY != 0' 'N == "1"' 'NAME > 5' 'LIST == 0' 'STATE == 256' \
        'STATE > 255' '0 > SIZE' 'STATE == -1' 'MODE == "mode_ap"' 'STATE == BUSY'; do
        warned "[IF $test]x[END]" --count=list=
    done
    said 'hides the enumerator'
    quiet '[IF STATE == BUSY]x[END]' --field=busy=hidden
    quiet '[IF STATE == IDLE || STATE >= 255 || C < -70 || C == "x" || N < 1.5 || MODE == "MODE_AP"]x[END]'
}

test_a_field_that_is_called() {
    fields 'int lowest, min, date; long t'
    warned '[LOWEST(T, 1)]'
    said 'ignores the arguments'
    warned '[MIN(T, 1)]'
    said 'hides the built-in'
    quiet '[MIN(T, 1)]' --field=min=hidden
    quiet '[DATE(T, "%F")]'
    succeeds pfyc t.pfy --struct=s --header=data.h -o t.c
    lacks t.c 'data->date'
}

test_and_is_no_test() {
    fields 'uint8_t dhcp; bool on, up; int *level; char *name'
    warned '<input [DHCP && "checked"]>' --escape=html
    said '[IF DHCP]'
    warned '[DHCP && "checked" | ""]'
    warned '<input [ON && "checked"]>' --escape=html
    said '[IF ON]'
    quiet '[ON && "checked" | ""] [ON && UP] [LEVEL && "known" | ""] [NAME && "named"]'
}

test_a_type_from_a_header_that_was_not_found() {
    fields 'esp_ip4_addr_t ip; struct netif netif; struct { esp_ip4_addr_t gw; time_t t; } route' \
        '#include <stdint.h>\n#include "esp_netif_ip_addr.h"'
    refused '[IP.ADDR]'
    said "'esp_ip4_addr_t'" esp_netif_ip_addr.h -I
    lacks "$err" --missing
    lacks "$err" stdint.h
    warned '[IP.ADDR]' --missing=empty
    refused '[NETIF.MTU]'
    said esp_netif_ip_addr.h -I
    noted '[ROUTE]' --escape=json
    said esp_netif_ip_addr.h
}

test_habits_from_other_languages() {
    fields 'int n, xs[2]'
    refused '[FOR X IN XS][LOOP.INDEX0][END]'
    said LOOP.FIRST '[FOR I, X IN'
    succeeds pfyc t.pfy --check --werror
    said note: '[FOR I, X IN'
    warned "[FORMAT('%02x', N)]"
    expect_exit 1 pfyc t.pfy --check --werror
    said 'single quotes'
    quiet "[FORMAT(\"'%02x'\", N)]"
}

test_strict_finds_a_typo_under_any_missing() {
    fields 'char *name'
    quiet '[NAME]' --missing=empty
    succeeds check '[NAEM]' --missing=empty
    refused '[NAEM]' --missing=empty --strict
    said "did you mean 'NAME'?"
    refused '[NAEM | "x"]' --missing=keep --strict
}

test_explain() {
    fields 'struct net net; int unused; char *song; int song_length' \
        'struct net { uint8_t mac[6]; int pins[2], n_pins; char key[4]; };'
    succeeds check '[[NET], [SONG]]' --escape=json --explain --field=key=hidden
    printed 's.net: a struct (by its type)
net.mac: bytes, a list of numbers in JSON (its name and size say so), the whole array (it has no count)
net.pins: a list, as long as n_pins says (by its name); each item is an integer (by its type)
net.n_pins: left out of the whole struct, as it describes another field
net.key: left out of the whole struct, as --field hides it
s.song: text, as long as song_length says (a guess from its name)\n'
    succeeds pfyc t.pfy --struct=s --header=data.h --escape=json --explain -o -
    said 's.net: a struct'
    lacks "$out" 's.net: a struct'
}

run_tests "$@"
