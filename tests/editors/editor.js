// Reads a file as VS Code does, with the languages and grammars that the extension declares.
'use strict';
const fs = require('fs');
const path = require('path');
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');

const root = path.join(__dirname, '../..');
const readJson = file => JSON.parse(fs.readFileSync(file, 'utf8'));
const extensionFile = name => path.join(root, 'editors/vscode', name);
const {contributes} = readJson(extensionFile('package.json'));

const grammars = new Map();
for (const name of ['html', 'html-derivative', 'json', 'xml', 'javascript', 'css']) {
    const grammar = require(`tm-grammars/grammars/${name}.json`);
    grammars.set(grammar.scopeName, grammar);
}
for (const {scopeName, path: file} of contributes.grammars)
    grammars.set(scopeName, readJson(extensionFile(file)));

const wasm = fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'));
const registry = new textmate.Registry({
    onigLib: oniguruma.loadWASM(wasm).then(() => oniguruma),
    loadGrammar: async scope => grammars.get(scope),
});

// A pattern comes before an extension, and a longer one before a shorter.
function languageOf(file) {
    const name = path.basename(file).toLowerCase();
    const fits = glob => RegExp(`^${glob.replaceAll('.', '\\.').replaceAll('*', '.*')}$`).test(name);
    const longest = globsOf => contributes.languages
        .flatMap(language => globsOf(language).filter(fits).map(glob => [glob, language.id]))
        .sort(([a], [b]) => b.length - a.length)[0]?.[1];

    return longest(language => language.filenamePatterns ?? []) ??
           longest(language => language.extensions.map(extension => `*${extension}`));
}

// Gives the tokens, with one for each line end, and how many rules are still open after them.
async function tokeniseAs(scope, source) {
    const grammar = await registry.loadGrammar(scope);
    const tokens = [];
    let state = textmate.INITIAL;

    for (const line of source.split(/\r?\n/)) {
        const result = grammar.tokenizeLine(line, state);
        for (const {startIndex, endIndex, scopes} of result.tokens)
            tokens.push({text: line.slice(startIndex, endIndex), scopes});
        tokens.push({text: '\n', scopes: []});
        state = result.ruleStack;
    }
    return {tokens: tokens.filter(token => token.text), open: state.depth - 1};
}

function tokenise(file, source) {
    const grammar = contributes.grammars.find(({language}) => language === languageOf(file));
    return tokeniseAs(grammar.scopeName, source);
}

const has = (token, scope) => token.scopes.some(own => `${own}.`.startsWith(`${scope}.`));
const inTag = token => has(token, 'meta.embedded.line.pfy') || has(token, 'comment.block.pfy');

module.exports = {
    root, contributes, readJson, extensionFile, languageOf, tokenise, tokeniseAs, has, inTag
};
