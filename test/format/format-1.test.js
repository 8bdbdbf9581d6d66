// format-1.json was saved by the editor. Every release must load it unchanged, and show the same.
const { showsFormat1 } = require('./format-1-cases');
const FLOW = require('./format-1.json');

describe('a flow of format 1', () => showsFormat1(() => FLOW));
