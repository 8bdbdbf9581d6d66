const assert = require('node:assert/strict');
const { snapshot } = require('../../dist/src/driver/snapshot');
const { describeModels, having } = require('../support/stage-models');

const [ALEF, BET, GIMEL, DALET, HE, VAV] = 'אבגדהו';

describeModels('Right-to-left text', having('invert'), (start) => {
  /** The cells from the left. */
  const cells = (stage) => [...snapshot(stage.driver).state.text];
  const quiet = () => start({ refreshSeconds: 0 });

  it('is put in visual order, with its numbers and brackets the right way round', async () => {
    const stage = await quiet();
    for (const [payload, options, shown] of [
      [`${ALEF} 21`, {}, ['2', '1', ' ', ALEF]],
      [`${ALEF}(${BET})`, {}, ['(', BET, ')', ALEF]],
      [`ab${ALEF}${BET}`, {}, ['a', 'b', BET, ALEF]],
      [`${ALEF}\u05b8${BET}`, {}, [BET, ALEF, ' ', ' ']],
      [-5, { suffix: ALEF + BET }, ['-', '5', BET, ALEF]],
      [ALEF + BET + GIMEL + DALET + HE, { overflow: 'clip' }, [DALET, GIMEL, BET, ALEF]],
    ]) {
      await stage.send('text', payload, options);
      assert.deepEqual(cells(stage), shown);
    }
  });

  it('scrolls from its beginning, the other way', async () => {
    const stage = await quiet();
    await stage.send('text', ALEF + BET + GIMEL + DALET + HE + VAV, { scrollMs: 100 });
    const film = Object.values(await stage.film(1100, () => cells(stage)));
    assert.deepEqual(film.slice(0, 4), [
      [DALET, GIMEL, BET, ALEF],
      [HE, DALET, GIMEL, BET],
      [VAV, HE, DALET, GIMEL],
      [' ', VAV, HE, DALET],
    ]);
    assert.deepEqual(film.at(-1), film[0]);
  });
});

describeModels('Right-to-left text', having('segments'), (start) => {
  it('runs from the left where it is spelled in Latin letters', async () => {
    const stage = await start();
    await stage.send('text', `${BET}${DALET} 1`);
    assert.match(snapshot(stage.driver).state.text, /^[bv]d 1$/);
  });
});
