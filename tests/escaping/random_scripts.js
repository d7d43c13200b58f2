// Makes seeded scripts that are full of slashes, quotes and braces. Not all of them are valid.
'use strict';

const TAG = '\x01';

// In a rule, a word after @ is another rule, and a space is a place for white space or a comment.
const rules = {
    name: ['a', 'b', 'a', 'b', 'of', 'let', 'async', 'from', 'get', 'é', '\\u0061', 'i\\u{66}x'],
    fresh: ['of', 'v', 'w', 'async', 'from'],
    key: ['k', 'if', 'in', 'of', 'class', 'function', 'return', 'default', 'await', 'for', 'var'],
    number: ['1', '1.', '.5', '1.5e+3', '0x1f', '1_0n'],
    string: ['"/"', "'/'", '"\'"', "'\"'", '"a\\"`"', "'\\\\'", '"//"', "'/*'", '"\\u{41}}"',
             '"a\\\r\nb"', '"\u2028"', `"x${TAG}y"`],
    regex: ['/"/', "/'/g", '/`/', '/[/"]/', '/\\/\'/', '/[^"]+/', '/=/', '/[(]/', '/}/', '/a*/'],
    template: ['`"`', '`a${ @expression }\'/`', '`\\`$`', '`${ @expression }${ @expression }//`'],
    parameters: ['( )', '( p )', '( p = @assignment )', '( { p : q } )'],
    body: ['{ }', '{ @statement }', '{ @statement return @expression }', '{ return @gap @statement }'],
    function: ['function @parameters @body', 'function f @parameters @body',
               'async function f @parameters { await @unary }',
               'async function f ( ) { for await ( v of @assignment ) @statement }',
               'function * f ( ) { yield @assignment }', 'function * f ( ) { yield @gap @statement }'],
    class: ['class C { @member }', 'class { @member @member }', 'class C extends @primary { }'],
    member: ['@key @parameters @body', '@key = @assignment ;', 'static { @statement }',
             '#in ( ) { this . #in / @unary }', '* @key ( ) { }'],
    property: ['@key : @assignment', '@key @parameters @body', 'get @key ( ) @body',
               '... @assignment', '[ @assignment ] : @assignment'],
    primary: ['@name', '@number', '@string', '@regex', TAG, '@regex', '@template', '@function',
              '@class', '{ }', '{ @property , @property }', '( @expression )', '[ @expression ]'],
    postfix: ['@primary', '@primary', '@primary', '@primary . @key', '@primary ?. k',
              '@primary ( @expression )', '@name ++', '@name --', '@name [ @expression ]'],
    unary: ['@postfix', '@postfix', '@postfix', '@postfix', '@postfix', '@postfix', '! @unary',
            'typeof @unary', '- @unary', '++ @regex . k', '-- @regex . k', 'new @primary',
            'void @unary', 'await', 'yield'],
    operator: ['/', '/', '/', '/', '/', '+', '-', '<', '>', '<<', '??', 'in', 'instanceof', '>='],
    binary: ['@unary', '@unary @operator @unary', '@unary / @unary @operator @unary'],
    assignment: ['@binary', '@binary', '@binary', '@name = @assignment', '@name /= @assignment',
                 '@unary ? @assignment : @assignment', 'p => @body', 'async ( ) => @assignment'],
    expression: ['@assignment', '@assignment', '@assignment , @assignment'],
    gap: ['\n', '\r\n', '\u2028', '/*\n*/', '//"\n', '\n--> "\n', '<!-- \'\n'],
    end: [';', ';', '@gap'],
    statement: ['@regex . k ( @expression ) @end', '@expression @end', 'a = @expression @end',
                '{ @statement } @statement', '@function @statement', '@class @statement',
                'if ( @expression ) @statement', 'if ( a ) @statement else @statement',
                'while ( @expression ) @statement', 'do @statement while ( a ) @statement',
                'for ( @binding of @assignment ) @statement', 'for ( ; @expression ; ) @statement',
                'for ( @binding in @expression ) @statement', 'with ( a ) @statement',
                'switch ( a ) { case @expression : @statement default : @statement }',
                'l : { @statement break l @end @statement }', 'for ( ; ; ) { continue @end @statement }',
                'try { } catch { @statement } @statement', 'throw @expression @end',
                'var @fresh @end @statement', 'var v = @assignment , @fresh @end @statement',
                '{ let @fresh @end @statement }', 'debugger @end @statement'],
    binding: ['of', 'v', 'var of', 'let of', 'const { v }', 'let [ v ]', 'a . of'],
    script: ['@statement @statement', '@statement', '#!"\n@statement'],
    module: ['export default @assignment @end @statement', 'export default @function @statement',
             'export default @class @statement', 'import m from "m" @end @statement',
             'import "m" @end @statement', 'export * from "m" @end @statement',
             'export { } @end @statement', 'await @unary @end @statement'],
};

const MOST_DEPTH = 14;
const spaces = [' ', '\n', '\u00a0', '\ufeff', '/*\'*/', ' //`\n'];

function generator(seed) {
    function pick(items, count = items.length) {
        seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
        return items[Math.floor(seed / 2 ** 32 * Math.min(count, items.length))];
    }

    function join(left, right) {
        const wouldMerge = /[\w$é\\.}\x01][\w$é\\\x01]|\/[/*\w]|\+\+|--/.test(left.slice(-1) + right[0]);
        const isSpaced = pick([true, ...Array(11).fill(false)]);
        return left + (isSpaced ? pick(spaces) : wouldMerge ? ' ' : '') + right;
    }

    // The first few choices of each rule are those that end soonest.
    function expand(rule, depth) {
        const isLiteral = ['string', 'regex', 'gap', 'name', 'key', 'operator'].includes(rule);
        const count = isLiteral || depth < MOST_DEPTH / 2 ? Infinity : depth < MOST_DEPTH ? 5 : 1;
        const choice = pick(rules[rule], count);
        if (isLiteral)
            return choice;
        return choice.split(' ')
            .map(part => part.replace(/@(\w+)/, (_, inner) => expand(inner, depth + 1)))
            .reduce(join);
    }

    return sourceType => expand(sourceType, pick([0, 1, 2, 3, 4]));
}

module.exports = {TAG, generator};
