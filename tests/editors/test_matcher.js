'use strict';
const assert = require('assert').strict;
const {spawnSync} = require('child_process');
const fs = require('fs');
const os = require('os');
const path = require('path');
const test = require('node:test');
const {contributes, extensionFile} = require('./editor');

const [{name, pattern}] = contributes.problemMatchers;

// What the matcher finds in pfyc's messages about a template.
function problems(file, source) {
    const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'pfy-'));
    const given = file.replace('$PWD', cwd);
    fs.writeFileSync(path.resolve(cwd, given), source);
    const {stderr} = spawnSync('pfyc', ['--check', given], {cwd, encoding: 'utf8'});
    fs.rmSync(cwd, {recursive: true});

    return stderr.split('\n').map(line => RegExp(pattern.regexp).exec(line)).filter(Boolean).map(
        found => ['file', 'line', 'column', 'severity', 'message'].map(
            part => found[pattern[part]].replace(cwd, '$PWD')));
}

test('an error, under any kind of path', () => {
    for (const file of ['a.pfy', './my page (2).pfy', '$PWD/a.pfy', 'C:\\My Pages\\a.pfy'])
        assert.deepEqual(problems(file, '\né [IF A]'),
                         [[file, '2', '3', 'error', 'this IF is never closed']]);
});

// VS Code shows the severity "note" as information.
test('a warning and a note', () => {
    const found = problems('a.js.pfy', '[END]\n[NAME]').map(problem => problem.slice(1, 4));
    assert.deepEqual(found, [['1', '1', 'warning'], ['2', '1', 'note']]);
});

test('the quoted line and the hint are no problems', () => {
    assert.equal(problems('a.pfy', 'b.c:1:2: error: [IF A]').length, 1);
});

test("the README's task names the matcher", () => {
    const [, json] = /```json\n(.*?)```/s.exec(fs.readFileSync(extensionFile('README.md'), 'utf8'));
    assert.equal(JSON.parse(json).tasks[0].problemMatcher, `$${name}`);
});
