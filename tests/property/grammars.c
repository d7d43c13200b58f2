/* In a rule, `$` and a letter stand for one of that letter's rules. Deep down, only the first few
 * of them are chosen, which end soon. */
#include "grammars.h"

#include "reals/seeded.h"

enum {
    DEEPEST = 7
};

struct rules {
    char letter;
    int ending;
    const char *choices[28];
};

/* clang-format off */
static const struct rules shared[] = {
    {'w', 3, {"", " ", "x", ", ", "\n", "some words ", "; ", "a line that is longer than any wide store\n"}},
    {'o', 6, {"==", "!=", "<", "<=", ">", ">="}},
    {0, 0, {NULL}}};

/* Takes the place of some 'w' where text is packed: it repeats itself and outgrows the spill. */
static const struct rules long_text[] = {
    {'W', 3, {"$x$x$x", "$x$x$x$x$x$x", "$y$x$y$x"}},
    {'x', 5, {"row 1 of a table, ", "row 22 of a table; ", "caf\xc3\xa9 ", "$y", "zzzzzzzzzzzzzzzzzzzzzzzzzzzzzz"}},
    {'y', 2, {"a phrase that is longer than any token, so that copies of it must be cut ", "a phrase, "}},
    {0, 0, {NULL}}};

static const struct rules personify[] = {
    {'S', 1, {"$w$s$w$s$w$s$w$s$w$s$w"}},
    {'b', 1, {"$w$s$w", "$w$s$s", "$s$w$s$w", "$w"}},
    {'s', 2, {"[$p]", "[$t]", "[$v]", "[$v | $v]", "[$v | $v | \"<none>\"]", "[$p && $v]",
              "[$p && $p || $p | $v]", "[IF $c]$b[END]", "[IF $c]$b[ELSIF $c]$b[ELSE]$b[END]",
              "[FOR P IN PARTS]$e$P$b$P$e[ELSE]$b[END]", "[FOR X IN $l]$e[X]$e[END]",
              "[FOR K, X IN $l][K]$w[X | 0]$e[END]", "[FOR K, X IN $r][K]=[X][END]",
              "[SAME() DO]$b[END]", "[BANNER() DO]$b[END]", "[IF($p) DO]$b[END | $v]",
              "[IF($p) DO]$b[END | IF($p) DO]$b[END]", "[$n | $n | $n | $n | $n | $n | $n | $v]",
              "[IF $c]a$E$E$E$E$E$E$E$E[ELSE]$b[END]"}},
    {'E', 3, {"[ELSIF $c]b", "[ELSIF $c]c", "[ELSIF $c][$p]"}},
    {'P', 2, {"[P.CODE]", "[P.NOTE | P.LEVEL]", "[IF P.ON]$b[END]", "[P.VALUES.0]",
              "[FOR V IN P.VALUES]$e[V]$e[END]", "[TWICE(P.LEVEL)]", "[SAME() DO][P.CODE]$e[END]"}},
    {'e', 1, {"$w", "$w[IF LOOP.FIRST]first[END]$w", "[IF !LOOP.LAST],[END]$w",
              "[IF LOOP.LAST].[ELSE];[END]", "[LOOP.INDEX]/[LOOP.LENGTH]", "[LOOP.LAST]"}},
    {'v', 1, {"$p", "$p", "$T", "$l", "TWICE($i)", "RAW($v)", "IF($p, $v)", "LENGTH($T)", "LENGTH($l)",
              "JOIN($l, \"&\")", "FORMAT(\"%05d\", $i)", "FORMAT(\"%.2f\", TEMP)", "NUMBER($i, 1)",
              "PLURAL($i, \"<one>\", many)", "AND($l)"}},
    {'T', 1, {"$t", "$t", "\"<i>\"", "SAME($T)", "SAME($t || $T)", "BANNER($T)", "UPPER($T)", "TRIM($T)",
              "TRUNCATE($T, 3)", "RAW($t)"}},
    {'p', 3, {"$t", "$i", "$n", "BIG", "LOW", "TEMP", "RATIO", "FLAG", "MAIN.ON"}},
    {'n', 5, {"SPARE.NOTE", "LIMIT", "FLAG", "PARTS.2.ON", "TAGS.2"}},
    {'t', 7, {"NAME", "TITLE", "SSID", "MAIN.NOTE", "SPARE.CODE", "TAGS.1", "PARTS.0.NOTE"}},
    {'i', 6, {"SMALL", "OFFSET", "BITS", "LIMIT", "SPARE.LEVEL", "MAIN.VALUES.1"}},
    {'l', 4, {"TAGS", "MAIN.VALUES", "SPARE.VALUES", "PARTS.1.VALUES"}},
    {'r', 2, {"MAIN", "SPARE"}},
    {'c', 2, {"$p", "$p $o $k", "$k $o $p", "$p $o $p", "$l", "$r", "!$p", "!($c)", "$c && $c",
              "($c || $c) && $c", "TWICE($i) $o $p", "UPPER($t) $o $t"}},
    {'k', 9, {"0", "1", "-1", "300", "0.5", "2.0", "18446744073709551615", "\"a\"", "\"\""}},
    {0, 0, {NULL}}};

/* Added to the first grammar: macros that are used often enough to share functions. */
static const struct rules macros[] = {
    {'S', 1, {"[MACRO ROW(A, B)]$w$m$m a text that makes it worth a function $m[END]"
              "[MACRO PAIR(A, B)][ROW(A, B)]$m[ROW($a, A)][END]"
              "[MACRO BIT(A, N)]a bit: [A][IF BITS & N]$w[N][ELSIF SMALL == N]=[END][END]"
              "[MACRO PART(P)]a part: [P.CODE][SET C = P.NOTE | P.CODE][C][IF P.LEVEL $o $k][P.ON][END][END]"
              "[MACRO FRAME(A, B)]$w[B]$m[FOR X IN TAGS][B][END][END]$u$u$u$w$u$u$u"}},
    {'m', 2, {"[A]", "[B]", "[A | B | \"<none>\"]", "[IF A][B][ELSE]$w[END]", "[SET C = B][C]", "[$p]",
              "[IF A $o $k]y[END]", "[= $p ? A : B]", "[UPPER(A)]", "[FOR X IN $l][X][A][END]"}},
    {'u', 2, {"[ROW($a, $a)]", "[PAIR($a, $a)]", "[ROW($a, $a)]", "[BIT($a, 1)][BIT($a, 6)]", "[$n | ROW($a, $a)]",
              "[FRAME($a) DO]$u$s[END]", "[FOR P IN PARTS][ROW(P.CODE, P.LEVEL)]$u[END]", "[SAME() DO]$u[END]",
              "[PART($r)][FOR P IN PARTS][PART(P)][END]", "[ROW(ROW($a, $a), $a)]", "[SET C = $p ? \"<i>\" : $t][ROW(C, $a)]"}},
    {'a', 2, {"$p", "$t", "$i", "$k", "\"<i>\"", "$T", "($i & 6)", "($i * 3 - BIG)", "TWICE($i)"}},
    {0, 0, {NULL}}};

/* Built-ins with every kind of pattern, on every kind of field. */
static const struct rules formats[] = {
    {'S', 1, {"$s $s,$s $s$w$s $s $s $s"}},
    {'s', 1, {"[$v]", "[$v]", "[$v]", "[$v | $v]", "[RAW($v)]", "[IF $v $o 2]y[END]"}},
    {'v', 1, {"FORMAT(\"$a%$F$W$P$d$a\", $i)", "FORMAT(\"$a%$F$W$P$d$a\", $i)", "FORMAT(\"%$F$W$Pd\", $r)",
              "FORMAT(\"$a%$F$W$P$f$a\", $r)", "FORMAT(\"%$F$W$P$f\", $r)", "FORMAT(\"%$F$W$P$f\", $i)",
              "FORMAT(\"$a%$F$W$Ps$a\", $x)", "NUMBER($n)", "NUMBER($n, $k)", "DATE($n, \"$D$a$D$D\")",
              "DATE($j, \"$D$a$D\")", "$u($x)", "TRUNCATE($x, $k)", "JOIN($l, \"$a\")", "JOIN($l, $t)",
              "AND($l, $x)", "OR($x, $n, \"<\")", "PLURAL($n, \"<one>\", $t)", "$l", "$N", "$N", "$B", "$B"}},
    {'N', 1, {"FIXED($n, $k)", "FIXED($r, $k)", "SCALED($j, $k)", "ABS($m)", "MIN($m, $m)", "MAX($m, $m)", "AS_INT($m)"}},
    {'m', 1, {"$n", "$n", "$j", "FLAG", "-7", "2.5", "4000000000", "$N"}},
    {'B', 1, {"AS_HEX($t)", "AS_HEX($t, \"$a\")", "AS_BASE64($t)", "AS_TEXT($t)", "AS_MAC(NAME)", "AS_IP($j)",
              "JOIN(AS_LIST(TITLE), \"$a\")", "AS_LIST(NAME)", "PLURAL(NUMBER($n), one, many)"}},
    {'a', 2, {"", "", "", ":", " ", "-", "<&'", "%%", "\xc2\xb0"}},
    {'F', 2, {"", "", "", "0", "0", "-", "+", " ", "#", "+0", "#0", "-#", "- 0"}},
    {'W', 2, {"", "", "1", "2", "4", "7", "12", "30", "70"}},
    {'P', 2, {"", "", ".0", ".1", ".2", ".3", ".5", ".9", ".17", ".33", ".70"}},
    {'d', 6, {"d", "d", "x", "X", "o", "i"}},
    {'f', 6, {"f", "f", "F", "e", "g", "G"}},
    {'D', 9, {"%F", "%T", "%e", "%-d", "%j", "%l%p", "%k", "%y", "%s", "%a", "%OB", "%b", "%G%V", "%u%w", "%-Y",
              "%I", "%z%n", "%D"}},
    {'u', 5, {"UPPER", "LOWER", "CAPITALIZE", "TRIM", "LENGTH"}},
    {'x', 3, {"$t", "$n", "FLAG", "$t", "$v", "$t || \"<i>\""}},
    {'n', 2, {"$j", "$r"}},
    {'i', 1, {"$j", "$j", "$j", "FLAG", "LENGTH(SSID)"}},
    {'j', 7, {"SMALL", "OFFSET", "BITS", "LIMIT", "BIG", "LOW", "SPARE.LEVEL", "LIMIT || -3"}},
    {'r', 2, {"TEMP", "RATIO"}},
    {'t', 4, {"NAME", "TITLE", "SSID", "SPARE.CODE"}},
    {'l', 3, {"TAGS", "MAIN.VALUES", "SPARE.VALUES"}},
    {'k', 4, {"0", "1", "2", "3", "7", "40", "BITS"}},
    {0, 0, {NULL}}};

/* Expressions and their statements. I, X and V are set first, so any part may use or hide them.
 * What a test may hold has its arguments in parentheses, or they would be text there. */
static const struct rules expressions[] = {
    {'S', 1, {"[SET I = $i][SET X = $n][SET V = $v]$s $s,$s $s$w$s $s"}},
    {'b', 1, {"$s", "$s$w$s", "$w$s;"}},
    {'s', 2, {"[= $i]", "[= $v]", "[= $n]", "[= $v | $v]", "[= $n | $n | \"<none>\"]", "[= $f]", "[= $f | $v]",
              "[SET I = $i][I]", "[SET X = $n | $n][X]", "[SET V = $v | $v][V]", "[IF $c]$b[ELSIF $c]$b[ELSE]$b[END]",
              "[FOR I IN $e TO $e]$L[I]$b[ELSE]$w[END]", "[FOR I IN $e TO $e IF $c]$F$b[ELSE]$b[END]",
              "[FOR I IN $l IF $c]$F[I]$b[END]", "[FOR V IN TAGS IF $c]$F[V][ELSE]$w[END]",
              "[FOR P IN PARTS IF P.ON || $c]$F[= P.VALUES[$x] | P.LEVEL $a $i][END]",
              "[SET L = $l][FOR I IN L]$L[= L[LOOP.INDEX] | I][END]", "[SET P = PARTS[$x]][P.CODE][= P.LEVEL $a $i]",
              "[FOR I IN BIG - 1 TO BIG]$L[I][END]", "[FOR I IN LOW TO LOW + 1]$L[I][END]",
              "[FIXED(($n), 2)]", "[SAME() DO]$b[END]"}},
    {'L', 1, {"$w", "[IF !LOOP.LAST],[END]", "[= LOOP.LENGTH - LOOP.INDEX]:", "$F"}},
    {'F', 1, {"$w", "[IF !LOOP.FIRST],[END]", "[= LOOP.INDEX * 2]:"}},
    {'e', 4, {"0", "3", "BITS", "-2", "$j % 5", "($i) % 4", "($j & 3)", "LIMIT % 3"}},
    {'x', 4, {"0", "BITS", "I", "FLAG", "$e", "$i"}},
    {'v', 2, {"$t", "$j", "$t", "$n", "$c", "V", "($c ? $v : $v)", "($c ? $t : null)", "$f"}},
    {'f', 1, {"FIXED($n, $d)", "SCALED($i, $d)", "FORMAT(\"%04x\", $i)", "FORMAT(\"%.1f\", $n)", "NUMBER($n)",
              "PLURAL($i, \"<one>\", \"many\")", "TRUNCATE($t, $d)", "UPPER($t)", "DATE($j * 60, \"%F %R\")",
              "JOIN($l, $t)", "RAW($v)", "SAME($t)"}},
    {'d', 3, {"0", "1", "BITS", "BITS / 2 + 1", "FLAG ? 1 : 3"}},
    {'t', 4, {"NAME", "SSID", "SPARE.CODE", "\"<i>\"", "TAGS[$x]", "PARTS[$x].NOTE", "($c ? $t : $t)"}},
    {'n', 2, {"$j", "$r", "$i", "$n $m $n", "($n $m $r)", "-($n)", "($c ? $r : $r)", "ABS(($n))", "MAX(($n), ($n))"}},
    {'r', 5, {"TEMP", "RATIO", "X", "0.5", "1000.0"}},
    {'i', 2, {"$j", "$k", "$j $a $k", "$j $a $j", "$i $a $i", "($i $B $i)", "($j $B $k)", "($i >> $h)", "($j << $h)",
              "-($i)", "~($i)", "($c ? $i : $i)", "($c) + $j", "$l[$x]", "PARTS[$x].LEVEL", "MIN(($i), ($i))", "ABS(($i))",
              "AS_INT(($n))", "LENGTH(($t))", "TWICE(($j % 1000))"}},
    {'j', 9, {"SMALL", "OFFSET", "BITS", "LIMIT", "BIG", "LOW", "SPARE.LEVEL", "SMALL", "(I + 0)"}},
    {'k', 12, {"0", "1", "-1", "2", "7", "100", "0xFF", "0b101", "65536", "2147483648", "9223372036854775807",
               "18446744073709551615"}},
    {'h', 5, {"1", "8", "31", "63", "BITS", "SMALL", "$i"}},
    {'a', 5, {"+", "-", "*", "/", "%"}},
    {'m', 4, {"+", "-", "*", "/"}},
    {'B', 3, {"&", "|", "^"}},
    {'l', 2, {"MAIN.VALUES", "SPARE.VALUES", "PARTS[$x].VALUES"}},
    {'c', 3, {"FLAG", "$j $o $k", "($j & $k)", "$n $o $n", "$t $o $t", "!$t", "!($n)", "!$l", "$c && $c", "($c || $n)"}},
    {0, 0, {NULL}}};

/* What only a struct has: enums, characters, bytes, links and the header's constants. */
static const struct rules typed[] = {
    {'S', 1, {"[SET R = RADIOS.0][SET M = $e]$s $s,$s $s$w$s $s $s"}},
    {'b', 1, {"$s", "$s$w$s"}},
    {'s', 2, {"[= $v]", "[= $v]", "[$p]", "[$p | $p]", "[$p && $p]", "[= $v | $v]", "[IF $c]y[ELSE]n[END]",
              "[IF $c]y[ELSE]n[END]", "[= $c]", "[SET M = $e][M]", "[SET V = $v][V][IF V]y[END]", "[RAW($p)]",
              "[FOR M IN ENUM(R.MODE)][M]=[AS_INT(M)][IF M == $e]*[END][END]", "[FOR M IN R.MODES]$b[END]",
              "[FOR H IN R.HOPS][H.ID][SET M = H.MODE]$s[ELSE]none[END]", "[FOR X IN $y][X],[END]",
              "[FOR K, X IN R][IF K != \"hops\"][K]=[X][IF X]y[END][IF X == $e]e[END][END][END]",
              "[SET L = MODE_LABELS][FOR X IN L][X | \"-\"][END]"}},
    {'p', 1, {"R.MODE", "R.BACKUP", "R.GRADE", "R.SERIAL", "$y", "$y", "R.GATEWAY", "R.HOPS.MODE", "R.HOPS.NEXT.ID",
              "R.MODES", "R.KEY_LEN", "R.HAS_BACKUP", "$y.LENGTH", "R.SERIAL.LENGTH", "$y.1", "TITLE.LEN"}},
    {'y', 3, {"R.MAC", "R.LABEL", "R.KEY"}},
    {'e', 4, {"R.MODE", "R.BACKUP", "R.MODES.1", "MODE_HOST", "MODE_OFF", "USUAL_MODE", "R.HOPS.NEXT.MODE",
              "R.MODES[BITS]", "($c ? $e : $e)"}},
    {'v', 2, {"$p", "$e", "M", "$i", "VERSION", "GAIN_STEP", "TEMP * GAIN_STEP", "MODE_LABELS[$e]", "($c ? $p : $p)",
              "UPPER(($e))", "UPPER($p)", "FORMAT(\"%02x\", ($e))", "FORMAT(\"%5s\", ($e))", "AS_HEX($y)", "AS_MAC($y)",
              "AS_MAC(R.SERIAL)", "AS_HEX(R.SERIAL)", "AS_TEXT($y)", "AS_LIST($y)", "AS_BASE64($y)", "AS_IP(R.GATEWAY)",
              "JOIN($y, \"-\")", "JOIN(R.MODES, R.GRADE)", "LENGTH($p)", "TRUNCATE($p, 4)", "SAME(($t))", "AND(R.MODES)"}},
    {'t', 4, {"R.GRADE", "R.SERIAL", "$y", "VERSION", "R.GATEWAY"}},
    {'i', 3, {"$e + 1", "R.GRADE - 48", "AS_INT(($e))", "($e & LOW_BITS)", "$y[BITS]", "TWICE(($e))", "MAX(($e), 1)"}},
    {'c', 2, {"$p", "$e", "M", "$e $o $e", "M $o $e", "$e $o $k", "$k $o $e", "$e $o NAME", "$t $o $t", "R.GRADE $o $k",
              "R.GRADE $o SMALL", "R.GATEWAY == \"0.0.0.0\"", "!($c)", "($p || $p)"}},
    {'k', 6, {"0", "2", "-1", "2.5", "\"MODE_HOST\"", "\"MODE_MESH\"", "\"7\"", "55"}},
    {0, 0, {NULL}}};

/* The same types in the other dialects, whose tests and loops differ. */
static const struct rules typed_braces[] = {
    {'S', 1, {"{repeat:radios}$s$w$s$w$s$w$s$s{/repeat:radios}"}},
    {'s', 1, {"{$p}", "{$p.length}", "{if:mode}$s{else:mode}$s{/if:mode}", "{if:label}$s{/if:label}",
              "{if:hops}{id}$s{/if:hops}", "{empty:mac}$s{else:mac}$s{/empty:mac}", "{defined:backup}$s{/defined:backup}",
              "{repeat:modes}{.}$s{/repeat:modes}", "{repeat:key}{.},{/repeat:key}", "{if:grade}$s{/if:grade}"}},
    {'p', 8, {"mode", "backup", "grade", "serial", "mac", "label", "key", "gateway"}},
    {0, 0, {NULL}}};

static const struct rules typed_templesser[] = {
    {'S', 1, {"%(radios)[b$s$w$s$w$s$w$s$s%(radios)]b"}},
    {'s', 2, {"%($p)s", "%($i)$d", "%($p)9.7s", "%(mode)[c$s%(mode)]c", "%(backup)[c$s%(backup)]c",
              "%(label)[c$s%(label)]c", "%(modes)[b%(modes)]b", "%(hops)[b%(id)d%(mode)s%(hops)]b"}},
    {'p', 8, {"mode", "backup", "grade", "serial", "mac", "label", "key", "gateway"}},
    {'i', 3, {"mode", "grade", "key_len"}},
    {'d', 3, {"d", "05d", "#x"}},
    {0, 0, {NULL}}};

static const struct rules braces[] = {
    {'S', 1, {"$w$s$w$s$w$s$w$s$w"}},
    {'s', 1, {"{$p}", "{$p}", "{if:flag}$s{else:flag}$s{/if:flag}", "{if:spare}$P{else:spare}$s{/if:spare}",
              "{if:name}$s{/if:name}", "{repeat:parts}$w$P$w{/repeat:parts}",
              "{if:tags}{length}{loop:}$w{.}{/loop:}{/if:tags}", "{defined:limit}$s{/defined:limit}",
              "{empty:ssid}$s{else:ssid}$s{/empty:ssid}", "{repeat:main}{.}$w{/repeat:main}",
              "{other:name}$s{/other:name}"}},
    {'P', 1, {"{code}", "{note}{level}", "{repeat:values}{.},{/repeat:values}", "{if:on}$P{/if:on}", "{name}"}},
    {'p', 9, {"name", "ssid.length", "ratio", "temp", "tags", "tags.length", "spare.values", "parts.1.on", "gone"}},
    {0, 0, {NULL}}};

static const struct rules templesser[] = {
    {'S', 1, {"$w$s$w$s$w$s$w$s$w"}},
    {'s', 2, {"%($p)s", "%($i)$d", "%($p)8.5s", "%(temp)$f", "%(flag)[c$s%(flag)]c", "%(spare)[c$s%(spare)]c",
              "%(tags)[b$w%(tags)]b", "%(parts)[b%(code)s$w%(level)$d%(values)[b%(values)]b%(parts)]b"}},
    {'p', 7, {"name", "title", "ssid", "flag", "limit", "ratio", "tags"}},
    {'i', 4, {"small", "offset", "big", "low"}},
    {'d', 4, {"d", "05d", "#x", "-6i"}},
    {'f', 3, {".2f", "e", "g"}},
    {0, 0, {NULL}}};

static const struct rules humanized[] = {
    {'S', 1, {"$w$s $s$w $s $s"}},
    {'s', 1, {"$t", "%offset", "%tags", "[twice|%small]", "[twice|21]", "[upper|$t]", "[same|a $s b]",
              "[banner|$t]", "[n|%small|one|$s]", "[and|%tags]"}},
    {'t', 3, {"%name", "%title", "%ssid"}},
    {0, 0, {NULL}}};

/* Where a part of a page can stand. */
static const char *const html_frames[][2] = {
    {"<p>", "</p>"}, {"<p>", "</p>"}, {"<p title=\"", "\">"}, {"<a href=\"/?q=", "\">"},
    {"<script>f(", ")</script>"}, {"<textarea>", "</textarea>"}, {"<a href=\"", "\">"},
    {"<p style=\"color:", "\">"}, {"<!-- ", " -->"}};
/* clang-format on */

struct expansion {
    struct buffer text;
    uint64_t *seed;
    const struct rules *grammar;
    bool has_long_text;
};

static const struct rules *rules_for(const struct rules *grammar, char letter)
{
    const struct rules *rest = grammar == macros ? personify : shared;

    while (grammar->letter && grammar->letter != letter)
        grammar++;
    return grammar->letter ? grammar : rules_for(rest, letter);
}

static void expand(struct expansion *expansion, char letter, int depth)
{
    if (expansion->has_long_text && letter == 'w' && next_below(expansion->seed, 4) == 0) {
        struct expansion text = {expansion->text, expansion->seed, long_text, false};
        expand(&text, 'W', 0);
        expansion->text = text.text;
        return;
    }

    const struct rules *rules = rules_for(expansion->grammar, letter);
    int count = rules->ending;

    while (rules->choices[count])
        count++;
    const char *rule =
        rules->choices[next_below(expansion->seed, depth < DEEPEST ? count : rules->ending)];
    for (; *rule; rule++) {
        if (*rule == '$')
            expand(expansion, *++rule, depth + 1);
        else
            buffer_add_char(&expansion->text, *rule);
    }
}

const char *random_template(struct arena *arena, uint64_t *seed, const struct options *options)
{
    static const struct rules *const grammars[] = {[DIALECT_PERSONIFY] = personify,
                                                   [DIALECT_TEMPLESSER] = templesser,
                                                   [DIALECT_HUMANIZED] = humanized,
                                                   [DIALECT_BRACES] = braces};
    struct expansion expansion = {
        {.arena = arena}, seed, grammars[options->dialect], options->compression != COMPRESS_NEVER};
    static const struct rules *const of_personify[] = {personify, formats, expressions, macros};
    if (options->struct_name && options->dialect != DIALECT_HUMANIZED)
        expansion.grammar = options->dialect == DIALECT_PERSONIFY ? typed
                            : options->dialect == DIALECT_BRACES  ? typed_braces
                                                                  : typed_templesser;
    else if (options->dialect == DIALECT_PERSONIFY)
        expansion.grammar = of_personify[next_below(seed, COUNT_OF(of_personify))];

    const char *const *frame = html_frames[next_below(seed, COUNT_OF(html_frames))];
    bool is_html = options->format == FORMAT_HTML;

    buffer_add_text(&expansion.text, is_html ? frame[0] : "");
    expand(&expansion, 'S', 2);
    buffer_add_text(&expansion.text, is_html ? frame[1] : "");
    if (options->format == FORMAT_JSON && options->dialect == DIALECT_PERSONIFY)
        buffer_add_text(&expansion.text,
                        options->struct_name ? ", [RADIOS]" : ", [PARTS], [SPARE]");
    return buffer_text(&expansion.text);
}
