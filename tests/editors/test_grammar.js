'use strict';
const assert = require('assert').strict;
const {execFileSync} = require('child_process');
const fs = require('fs');
const path = require('path');
const test = require('node:test');
const editor = require('./editor');

const {tokenise, has, inTag} = editor;
const unmarked = sample => sample.replace(/[«»]/g, '');

// The source with « and » around each run of tags.
function marked(tokens) {
    return tokens.map(token => inTag(token) ? `«${token.text}»` : token.text).join('')
        .replace(/»(\n*)«/g, '$1').slice(0, -1);
}

function assertSound({tokens, open}) {
    const count = scope => tokens.filter(token => has(token, scope)).length;

    assert.equal(open, 0);
    assert.deepEqual(tokens.filter(token => has(token, 'invalid.illegal')), []);
    assert.equal(count('punctuation.section.embedded.begin.pfy'),
                 count('punctuation.section.embedded.end.pfy'));
}

const samples = {
    'a.pfy': [
        'Dear «[NAME | customer]», «[ CART.COUNT ]» «[ROWS.0]» «[2X]» «[E]» «[A\u00a0|\u202fb]»',
        'a[i] [0-9] [A-Z] ids[] [«[NAME]»] [NAME, 2] [Name] [name] [1] [1.2.3] [-1] [DO] [#12]',
        '[NAME | ] [IF N = 1] [UPPER(NAME] [TEMP / 10] [=A] [= a] [F(A | b)] [A || b] [A | b, c]',
        '[IF YOU CAN] [if A] [FOR EXAMPLE] [SET UP] [MACRO LENS] [INCLUDE ME] [NAME DONE]',
        '«["["]» «[A | "]"]» «[A | "\\"]» «[A | see [B]»] «[A && "x" | -2.5]» «[IF]» «[FOR]»',
        '«[F(A, b c, "d)", G(1))]» «[F((XS[I] + 1), 2)]» «[IF(A, b)]» «[IF (A, b)]» «[F (A) || G()]»',
        '«[F() DO]»one«[END | G() DO]»two«[END | three]»',
        '«[= NETS[XS[I + 1]].SSID | "n/a"]» «[= A & 0x1f ? -1e-3 : ~0b1]» «[= F(A) DO]»x«[END]»',
        '«[IF !A && (B || C >= 2)]»a«[ELSIF F(x y) == null]»b«[ELSE]»c«[END]»',
        '«[FOR K, V IN M]»a«[END]» «[FOR N IN 1 TO 9 IF N % 3]»b«[END]» «[SET A = 2]»',
        '«[MACRO ROW(A, B)]»a«[END]» «[INCLUDE "a.pfy"]» «[EMBED "b"]»',
        '«[# a [B] b#] #]» «[# #]» «[#\nlong\n#]» «[VERBATIM][X] [# [END VERBATIM]» x',
        '«[A\n  | some\ntext]» «[F(\n  A,\n  b\n)]» «[A | "two\nlines"]» «[A &&\nB]» x',
        '«[IF A &&\n  B]»x«[END]» «[FOR X\n IN XS\n IF X]»x«[END]» «[=\n XS[\nI]]» x',
    ],
    'a.html.pfy': [
        '<a href="/«[PATH]»?a=«[A | "b"]»" title=\'«[T]»\' style="top: «[N]»px">«[X]»</a>',
        '<input «[IF ON]»checked«[END]» «[IF A]»x-y«[END]» id="a"«[IF B]» b«[END]» size=«[N]»>',
        '<h«[LEVEL]» id=h«[N]»>a</h«[LEVEL]»> <!-- «[A | "-->"]» --> <title>«[T]»</title> ["a"]',
        '<p onclick="f(\'«[A]»\', a[B])" onblur="f(«[A | "b"]», 1)">«[IF A > 1]»&lt;«[END]»</p>',
        '<script>let a = «[A]», b = {c: «[C | "}"]», «[IF D]»d: "x«[D]»"«[END]»};</script>',
        '<script>a[0] + a[i] + a[MAX] + f()[N] + a[i][J] + a[«[SEL]»] + /[AEIOU]+/;</script>',
        '<script>f([«[FOR X IN XS][X]»,«[END]»], [A, B], ["a"]); «[IF A]»b«[END]»</script>',
        '<script>// «[A]»\n/* «[B]» */ `${«[C]»}`; return «[D]»;\n  «[# e #]»\n</script>',
        '<script>«[IF A]»a.go()[«ELSE»]function f() {} [«ELSIF B > 1»]{}[«# c #»]</script>a',
        '<script>if (a) [«B | c»]; f([A, b[C], «[D]», "«[E]»"], ["a", «[F]»], [1, 2])</script>',
        '<style>«[IF A]»@media (min-width: «[W]»px) { a { top: 0 } }«[END]»</style>a',
        '<style>@keyframes k { to { top: «[N]» } }«[X]»@supports (top: 0) {}«[X]»</style>a',
        '<script«[IF A]» defer«[END]»>a[B]</script><script type="text/template">«[C]»</script>',
        '<p onclick="«[A]»"><script>function «[F]»() {}</script>',
        '<script type="application/json">{"a": «[A]»}</script><svg><g x="«[X]»"/></svg>',
        '<style>a[href], [type="a"] { color: «[C]»; top: «[N]»px; content: "«[A | "b"]»" }</style>',
        '<style>«[IF A]».c«[N]» { background: url(/a/«[B]».png) }«[END]»</style>',
    ],
    'a.json.pfy': [
        '{"«[K]»": «[V]», "a": "b «[C | "d"]»", "e": ["«[F]»"], «[G]»: 1}',
        '[[1, 2], ["a"], [1], [], [true], [-1.5e3], [\n1\n], [1\n], ["a"\n], [«[A]»], ["a|b"]]',
        '[«[FOR X IN XS][X][IF !LOOP.LAST]»,«[END][END]»]',
        '{«[FOR K, V IN M][IF !LOOP.FIRST]»,«[END]»"«[K]»": {"v": «[V]»}«[END]»}',
        '{«[IF A]»"a": 1«[ELSE]»"b": 2«[END]», "c": 3}',
    ],
    'a.svg.pfy': ['<a b="«[B]»" «[IF C]»c="1"«[END]»>«[D]»<![CDATA[«[E]»]]><!-- «[F]» --></a>'],
    'a.js.pfy': ['const a = «[A]», b = c[D], e = "«[E]»", f = /[FG]/;'],
    'a.css.pfy': ['a[href] { color: «[C]»; background: url(a/«[B]») }'],
};

for (const [file, texts] of Object.entries(samples)) {
    for (const sample of texts) {
        test(`${file}: ${JSON.stringify(sample)}`, async () => {
            const result = await tokenise(file, unmarked(sample));
            assert.equal(marked(result.tokens), sample);
            assertSound(result);
        });
    }
}

test('a file name chooses the language', () => {
    const names = {
        'pfy': ['a.pfy', 'html.pfy', 'a.csv.pfy', 'a.de.pfy'],
        'pfy-html': ['a.html.pfy', 'a.htm.pfy', 'a.xhtml.pfy', 'a.html.de.pfy', 'a.de.html.pfy'],
        'pfy-json': ['a.json.pfy', 'a.json.en-GB.pfy'],
    };
    for (const [language, files] of Object.entries(names))
        files.forEach(file => assert.equal(editor.languageOf(file), language, file));
    for (const {configuration} of editor.contributes.languages)
        assert.ok(editor.readJson(editor.extensionFile(configuration)).comments);
});

test('the parts of a tag have standard scopes', async () => {
    const parts = [
        ['[A.B | to do | TBD | -2.5 | 3 cats]', {
            '[': 'punctuation.section.embedded', 'A.B': 'variable.other', '|': 'keyword.operator',
            'to do': 'string.unquoted', 'TBD': 'variable.other', '-2.5': 'constant.numeric',
            '3 cats': 'string.unquoted'}],
        ['[F(A && B, NOT SET, "s", (C / 2)) DO]', {
            'F': 'entity.name.function', 'A': 'variable.other', '&&': 'keyword.operator',
            'NOT SET': 'string.unquoted', 's': 'string.quoted', '/': 'keyword.operator',
            'DO': 'keyword.control'}],
        ['[= G(X * 0x1F, true)]', {
            '=': 'keyword.control', 'G': 'entity.name.function', 'X': 'variable.other',
            '0x1F': 'constant.numeric', 'true': 'constant.language'}],
        ['[FOR N IN 1 TO M IF LOOP.LAST][ELSE][END]', {
            'FOR': 'keyword.control', 'IN': 'keyword.control', 'TO': 'keyword.control',
            'IF': 'keyword.control', 'ELSE': 'keyword.control', 'END': 'keyword.control',
            'LOOP.LAST': 'variable.language'}],
        ['[FOR][IF(A, b)][ELSIF TO][ENDING][1 | a]', {
            'FOR': 'variable.other', 'IF': 'entity.name.function', 'TO': 'variable.other',
            'ENDING': 'variable.other', '1': 'variable.other'}],
    ];
    for (const [source, scopes] of parts) {
        const {tokens} = await tokenise('a.pfy', source);
        for (const [text, scope] of Object.entries(scopes)) {
            const own = tokens.find(token => token.text === text)?.scopes.at(-1);
            assert.ok(own?.startsWith(`${scope}.`), `${text} in ${source} is ${own}`);
        }
    }
});

test('around tags, the host has the scopes that it has around plain values', async () => {
    const pages = [
        ['a.html.pfy', 'text.html.derivative',
         '<a id="@" b=@ c>@</a><!-- @ --><script>f("@", @); let a = @ / 2, b = {c: @};</script>' +
             '<style>a { top: @; content: "@" }</style><p class="d">&amp;</p>'],
        ['a.html.pfy', 'text.html.derivative', '<script>@; f()</script><style>a { top: @ }</style>'],
        ['a.json.pfy', 'source.json', '{"a@": @, "b": ["@", @, {"c": null}], "d": 1}'],
    ];
    const scopesOfCharacters = (tokens, isValue) => tokens.flatMap(
        token => [...token.text].filter(character => character.trim() && !isValue(token, character))
                     .map(character => [character, ...token.scopes.slice(1)].join(' ')));

    for (const [file, host, page] of pages) {
        const ours = await tokenise(file, page.replaceAll('@', '[A | "\'>}*/"]'));
        const theirs = await editor.tokeniseAs(host, page.replaceAll('@', '7'));
        assert.deepEqual(scopesOfCharacters(ours.tokens, inTag),
                         scopesOfCharacters(theirs.tokens, (_, character) => character === '7'));
    }
});

test('no tag between the words of a page keeps the host from reaching its end', async () => {
    const page = '<p id="a" b>c</p><script>const a = new B(1), c = x => { return x }; ' +
        'function f(y) { if (y) g(y); else { h.i(`${y}`) } } ' +
        'switch (a) { case 1: break } for (;;) {} try { f() } catch (e) {} f([1], {a})</script>' +
        '<style>@import url(a); a:not(.b) { top: calc(1px) } @media print { a {} } ' +
        '@font-face { top: 0 }</style><b>';

    for (const {index} of page.matchAll(/(?<=[ )};>])(?<!=>)(?! \{)/g)) {
        const source = `${page.slice(0, index)}[END]${page.slice(index)}`;
        const {tokens, open} = await tokenise('a.html.pfy', source);
        assert.equal(open, 0, source);
        assert.ok(tokens.some(token => token.text === 'END' && has(token, 'keyword.control.pfy')),
                  source);
    }
});

test('a tag that is never closed ends where it cannot go on', async () => {
    const {tokens, open} = await tokenise('a.pfy', '[IF ((A\nplain [B\nplain');
    assert.equal(marked(tokens), '«[IF ((A»\nplain «[B»\nplain');
    assert.equal(open, 0);
});

test('long lines that are nearly tags are read to their end', async () => {
    for (const start of ['[A', '[= A', '[IF F', '[F(']) {
        for (const piece of ['(', '[A', '(A)', ' | A', ' && A', '"a"', ' ', '[F(', '[= (', '+-1']) {
            for (const file of ['a.pfy', 'a.html.pfy', 'a.json.pfy']) {
                const source = `${start}${piece.repeat(300)});`;
                const {tokens} = await tokenise(file, source);
                assert.equal(unmarked(marked(tokens)), source);
            }
        }
    }
});

function templatesIn(folder) {
    return fs.readdirSync(folder, {withFileTypes: true}).flatMap(entry => {
        const file = path.join(folder, entry.name);
        return entry.isDirectory() ? templatesIn(file) : file.endsWith('.pfy') ? [file] : [];
    });
}

test('in plain text, what is not coloured is what pfyc prints', async () => {
    const data = path.join(__dirname, 'empty.json');
    const hasOnlyValues = sample => !/«\[(F|IF |MACRO|#|"|= N|A\n)/.test(sample);

    for (const sample of samples['a.pfy'].filter(hasOnlyValues)) {
        const printed = execFileSync('pfyc', ['-', '--render', data, '--missing=empty'],
                                     {input: unmarked(sample), encoding: 'utf8', stdio: 'pipe'});
        const texts = sample.split(/«.*?»/s).map(text => text.replace(/\W/g, '\\$&'));
        assert.match(printed, RegExp(`^${texts.join('[^[]*')}$`));
    }
});

for (const folder of ['examples', 'bench/workloads']) {
    const files = templatesIn(path.join(editor.root, folder));
    assert.ok(files.length > 0);
    for (const file of files) {
        test(path.relative(editor.root, file), async () => {
            const result = await tokenise(file, fs.readFileSync(file, 'utf8'));
            const text = result.tokens.map(token => inTag(token) ? '_' : token.text).join('');
            assertSound(result);
            assert.doesNotMatch(text, /\[(= |# |[A-Z][A-Z_.]+[\] (])/);
        });
    }
}
