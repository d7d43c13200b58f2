// Usage: node test_script_places.js SCRIPT_PLACES [FILE.js...]
// The parser acorn judges where pfyc believes a tag to be, in seeded scripts or in the files.
'use strict';

const assert = require('assert');
const {execFileSync} = require('child_process');
const fs = require('fs');
const {TAG, generator} = require('./random_scripts.js');

const SKIPPED = 77;
const SCRIPT_COUNT = Number(process.env.PFY_SCRIPT_COUNT || 2000);
const MOST_REFUSED = 0.02; // of the places in code and strings
const DEBIAN_ACORN = '/usr/share/nodejs/acorn';

let acorn;
try {
    acorn = require(fs.existsSync(DEBIAN_ACORN) ? DEBIAN_ACORN : 'acorn');
} catch {
    console.log('Skipped: without acorn, no parser judges the places in scripts');
    process.exit(SKIPPED);
}

// Maps offsets to the letters of script_places.c. Gives null if the script is not valid.
function placesIn(text, sourceType) {
    const tokens = [];
    const comments = [];
    const places = new Map();
    const fill = (from, to, letter) => {
        for (let at = from; at <= to; at++)
            places.set(at, letter);
    };

    try {
        acorn.parse(text.replaceAll(TAG, '$'), {
            ecmaVersion: 'latest', sourceType, allowHashBang: true, onToken: tokens, onComment: comments,
        });
    } catch (error) {
        if (error instanceof SyntaxError)
            return null;
        throw error;
    }
    for (const {start, end} of tokens)
        places.set(start, 'c').set(end, 'c');
    for (const {type, start, end, value} of tokens) {
        if (type === acorn.tokTypes.string)
            fill(start + 1, end - 1, 's');
        else if (type === acorn.tokTypes.template || type === acorn.tokTypes.invalidTemplate)
            fill(start, end, 't');
        else if (type === acorn.tokTypes.regexp)
            fill(start + 1, end - value.flags.length - 1, 'r');
    }
    for (const {type, end, value} of comments) {
        const last = type === 'Block' ? end - 2 : end;
        fill(last - value.length, last, 'r');
    }
    return places;
}

function isInEscape(text, at) {
    return /\\(x\w?|u\w{0,3}|u\{\w*)?$/.test(text.slice(Math.max(at - 10, 0), at));
}

function judge(scripts, ...options) {
    const input = scripts.map(script => script.text + '\0').join('');
    const letters = execFileSync(process.argv[2], options, {input, maxBuffer: 2 ** 30});
    const counts = {places: 0, usable: 0, refused: 0, wrong: 0};
    let byte = 0;

    for (const {text, places} of scripts) {
        let at = 0;
        for (const character of text + '\0') {
            const wanted = places.get(at);
            const given = String.fromCharCode(letters[byte]);
            const isUsable = (wanted === 'c' || wanted === 's') && !isInEscape(text, at);

            counts.places += wanted !== undefined;
            counts.usable += isUsable;
            counts.refused += isUsable && given === 'r';
            if (wanted && given !== wanted && given !== 'r' && counts.wrong++ < 5)
                console.log(`${given}, not ${wanted}, after`, JSON.stringify(text.slice(0, at).slice(-300)));
            at += character.length;
            byte += Buffer.byteLength(character);
        }
    }
    return counts;
}

function check(name, scripts) {
    const counts = judge(scripts);

    console.log(name, JSON.stringify(counts));
    assert.strictEqual(counts.wrong, 0);
    assert.ok(counts.usable > 0 && counts.refused <= counts.usable * MOST_REFUSED);
}

function seededScripts() {
    const next = generator(Number(process.env.PFY_SCRIPT_SEED || 1));
    const scripts = [];

    for (let attempt = 0; scripts.length < SCRIPT_COUNT; attempt++) {
        const sourceType = attempt % 4 ? 'script' : 'module';
        const text = next(sourceType);
        // Engines refuse HTML's comments in a module, where acorn reads them as operators.
        const places = sourceType === 'module' && /<!--|-->/.test(text) ? null : placesIn(text, sourceType);
        if (places)
            scripts.push({text, places});
    }
    return scripts;
}

for (const path of process.argv.slice(3)) {
    const text = fs.readFileSync(path, 'utf8');
    check(path, [{text, places: placesIn(text, 'script') || placesIn(text, 'module')}]);
}
if (process.argv.length === 3) {
    const scripts = seededScripts();
    check(`${scripts.length} scripts`, scripts);
    assert.strictEqual(judge(scripts, 'forget').wrong, 0);
}
