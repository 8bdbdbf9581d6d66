// Installs the package as Node-RED's palette does, into an empty user folder outside the checkout.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const manifest = require('../../package.json');
const { startNodeRed } = require('../support/node-red');

const PROJECT = path.resolve(__dirname, '../..');
const TYPES = Object.keys(manifest['node-red'].nodes);

const run = (command, args, cwd) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** GET /<name>?text=… shows the text on that chip, and answers with the display's state or the error. */
function endpoint(name, settings) {
  const node = (type, properties, next) => {
    return {
      id: `${name}-${type}`,
      type,
      z: 'tab',
      chip: name,
      wires: next ? [[`${name}-${next}`]] : [],
      ...properties,
    };
  };
  const answer = (from) => ({ rules: [{ t: 'set', p: 'payload', pt: 'msg', to: from, tot: 'jsonata' }] });
  return [
    { id: name, type: 'max-chip', ...settings },
    node('http in', { url: `/${name}`, method: 'get' }, 'max-text'),
    node('max-text', { value: 'payload.text', valueType: 'msg' }, 'max-view'),
    node('max-view', {}, 'switch'),
    node('switch', { property: 'res', propertyType: 'msg', rules: [{ t: 'nnull' }] }, 'change'),
    node('catch', { scope: [`${name}-max-text`] }, 'change'),
    node('change', answer('error ? error : state'), 'http response'),
    node('http response', {}),
  ];
}

const EMULATED = endpoint('emulated', { model: 'MAX6952', backend: 'emulator' });

describe('installing the package', () => {
  let scratch, source, tarball, packed, nodeRed;

  const get = async (route, accept = 'application/json') => {
    const response = await fetch(nodeRed.url + route, { headers: { accept } });
    assert.equal(response.status, 200, route);
    return accept === 'application/json' ? response.json() : response.text();
  };

  async function install(spec, flags, nodes) {
    nodeRed = await startNodeRed({
      flows: [{ id: 'tab', type: 'tab' }, ...nodes],
      install(userDir) {
        fs.writeFileSync(path.join(userDir, 'package.json'), '{ "name": "node-red-project", "private": true }');
        run('npm', ['install', '--omit=dev', '--engine-strict', ...flags, spec], userDir);
      },
    });
  }

  before(() => {
    // A repository of the files as they are now, so that nothing built or ignored can help.
    scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'max-install-'));
    source = path.join(scratch, 'source');
    const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], PROJECT).split('\0');
    for (const file of files.filter((each) => each && fs.existsSync(path.join(PROJECT, each)))) {
      fs.cpSync(path.join(PROJECT, file), path.join(source, file));
    }
    run('git', ['init', '--quiet'], source);
    run('git', ['add', '.'], source);
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-qm', 'Source'], source);
    fs.symlinkSync(path.join(PROJECT, 'node_modules'), path.join(source, 'node_modules'));
    run('npm', ['pack', '--pack-destination', scratch], source);
    tarball = path.join(scratch, `${manifest.name}-${manifest.version}.tgz`);
    packed = run('tar', ['-tzf', tarball], scratch).trim().split('\n');
  });
  afterEach(async () => {
    await nodeRed?.stop();
    nodeRed = undefined;
  });
  after(() => fs.rmSync(scratch, { recursive: true, force: true }));

  it('packs only what users need', () => {
    const needed =
      /^package\/(package\.json|README\.md|LICENSE|examples\/.*\.json|(dist|resources)\/.*\.(js|css|html|json|svg))$/;
    assert.deepEqual(
      packed.filter((file) => !needed.test(file)),
      [],
    );
    assert.deepEqual(
      packed.filter((file) => /^package\/dist\/.*editor/.test(file)),
      [],
    );
  });

  it('gives the licence of each library that is built in', () => {
    const builtIn = {
      'dist/src/text/direction.js': ['bidi-js/LICENSE.txt'],
      'resources/editor.js': ['bidi-js/LICENSE.txt', 'entities/LICENSE'],
      'resources/spelling.js': ['any-ascii/LICENSE'],
    };
    for (const [file, licences] of Object.entries(builtIn)) {
      const content = run('tar', ['-xzOf', tarball, `package/${file}`], scratch);
      for (const licence of licences) {
        const text = fs.readFileSync(path.join(__dirname, '../../node_modules', licence), 'utf8');
        assert.ok(content.includes(text), `${file} lacks ${licence}`);
      }
    }
  });

  it("meets the flow library's scorecard", () => {
    assert.equal(manifest.license, 'MIT');
    assert.ok(manifest.keywords.includes('node-red') && manifest['node-red'].version && manifest.engines.node);
    assert.ok(Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }).length <= 6);
    const content = (file) => run('tar', ['-xzOf', tarball, file], scratch);
    const examples = packed
      .filter((file) => file.startsWith('package/examples/'))
      .flatMap((file) => JSON.parse(content(file)));
    for (const [type, file] of Object.entries(manifest['node-red'].nodes)) {
      assert.match(
        content(`package/${file.replace(/\.js$/, '.html')}`),
        new RegExp(`registerType\\(['"]${type}['"], \\{`),
      );
      assert.ok(
        examples.some((node) => node.type === type),
        `no example uses ${type}`,
      );
    }
  });

  for (const [from, spec] of [
    ['a tarball', () => tarball],
    ['a git URL', () => `git+${pathToFileURL(source)}`],
  ]) {
    it(`works from ${from}`, async () => {
      await install(spec(), [], EMULATED);
      const sets = (await get('nodes')).filter((set) => set.module === manifest.name);
      assert.deepEqual(sets.map(({ types, err }) => err ?? types.join()).sort(), TYPES.toSorted());
      const [editor, icons, messages] = [
        await get('nodes', 'text/html'),
        await get('icons'),
        await get('nodes/messages?lng=en-US'),
      ];
      for (const type of TYPES) {
        assert.ok(editor.includes(`data-help-name="${type}"`), `${type} has no help`);
        assert.ok(Object.keys(messages[`${manifest.name}/${type}`]).length > 0, `${type} has no messages`);
      }
      assert.deepEqual(icons[manifest.name].toSorted(), TYPES.map((type) => `${type}.svg`).sort());
      for (const icon of icons[manifest.name]) assert.match(await get(`icons/${manifest.name}/${icon}`, '*/*'), /<svg/);
      for (const [resource] of editor.matchAll(new RegExp(`resources/${manifest.name}/[\\w.-]+`, 'g')))
        await get(resource, '*/*');
      const examples = await get(`library/examples/flows/${manifest.name}`);
      assert.equal(examples.length, fs.readdirSync(path.join(PROJECT, 'examples')).length);
      assert.equal((await get('emulated?text=Köln')).text, 'Köln');
      run(process.execPath, ['-e', 'require("spi-device"); require("i2c-bus")'], nodeRed.userDir);
    });
  }

  const WITHOUT_ADDONS = [
    ['are left out', '--omit=optional', /is not installed.*npm install spi-device i2c-bus/],
    ['are not built', '--ignore-scripts', /is not built.*npm rebuild/],
  ];
  for (const [how, flag, remedy] of WITHOUT_ADDONS) {
    it(`runs the emulator, and says how to mend the hardware, when the addons ${how}`, async () => {
      // Buses that no machine has, in case an addon loads after all.
      const hardware = [
        ...endpoint('spi', { model: 'MAX6952', bus: 9999 }),
        ...endpoint('i2c', { model: 'MAX6953', bus: 9999 }),
      ];
      await install(tarball, [flag], [...EMULATED, ...hardware]);
      assert.equal((await get('emulated?text=Hi')).text, 'Hi  ');
      for (const bus of ['spi', 'i2c']) assert.match((await get(`${bus}?text=Hi`)).message, remedy);
    });
  }
});
