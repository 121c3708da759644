// Sound and video in a real page, by the real clock, and then under the renderer's virtual one.
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { encodePng } from '../../src/node/render/png.js';
import { createRenderer } from '../../src/node/testing.js';
import { colorAt, folderWith, picture, program } from '../node/support.js';
import { usePage } from '../support/page.js';
import { nameOf, wav, webm } from './files.js';

const page = usePage({
  args: ['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream'],
});
const files = {
  // Half a second at 0.5, and half a second at 0.25.
  'steps.wav': wav(1, (time) => (time < 0.5 ? 0.5 : 0.25)),
  'old.flv': 'FLV\x01',
};
const dataUrl = (name) => `data:;base64,${files[name].toString('base64')}`;

beforeAll(async () => {
  files['colors.webm'] = await webm(page, ['red', 'lime', 'blue'], 200);
  await page.run(() => {
    globalThis.until = async (isDone) => {
      for (let tries = 0; !isDone(); tries++) {
        if (tries === 2000) throw new Error(`Never came true: ${isDone}`);
        await new Promise((later) => setTimeout(later, 10));
      }
    };
  });
});

describe('in a page', () => {
  test('a sound reaches the speakers through its transform, and completes', async () => {
    const heard = await page.run(async ({ Sound, SoundTransform, URLRequest }, url) => {
      // Whatever goes to the speakers goes to these as well.
      const { connect } = AudioNode.prototype;
      let sides = [];
      AudioNode.prototype.connect = function (target, ...rest) {
        if (target instanceof AudioDestinationNode) {
          const splitter = connect.call(this, this.context.createChannelSplitter(2));
          sides = [0, 1].map((side) => splitter.connect(this.context.createAnalyser(), side));
        }
        return connect.call(this, target, ...rest);
      };
      const sound = new Sound(new URLRequest(url));
      const channel = sound.play(600, 1e6, new SoundTransform(0.5, 1));
      AudioNode.prototype.connect = connect;
      const latest = (analyser) => {
        const samples = new Float32Array(analyser.fftSize);
        analyser.getFloatTimeDomainData(samples);
        return samples[1000];
      };
      let levels;
      await until(() => (levels = sides.map(latest))[1] !== 0);
      // While the browser allows no sound the channel goes on, and a gesture brings it back.
      const { context } = sides[0];
      await context.suspend();
      const { position } = channel;
      await until(() => channel.position > position + 200);
      channel.soundTransform = new SoundTransform(1, -1);
      document.dispatchEvent(new PointerEvent('pointerdown'));
      await until(() => latest(sides[0]) !== 0);
      channel.stop();
      await until(() => latest(sides[0]) === 0);
      const last = sound.play(900);
      await new Promise((done) => last.addEventListener('soundComplete', done));
      return [...levels, last.position];
    }, dataUrl('steps.wav'));
    expect(heard).toEqual([0, expect.closeTo(0.25 * 0.5 * 1.41, 3), 1000]);
  });

  test('a video plays to its end, and is drawn on the stage and into a bitmap', async () => {
    const picture = await page.draw(
      async ({ Bitmap, BitmapData, NetConnection, NetStream, Video }, stage, url) => {
        const connection = new NetConnection();
        connection.connect(null);
        const stream = new NetStream(connection);
        const video = stage.addChild(new Video(16, 8));
        const copy = new BitmapData(16, 8, false, 0);
        video.attachNetStream(stream);
        stream.play(url);
        await new Promise((done) => {
          stream.client = { onMetaData: () => copy.draw(video), onPlayStatus: done };
        });
        const last = copy.clone();
        await until(() => (last.draw(video), (last.getPixel(4, 4) & 0xff) > 0x80));
        stage.addChild(new Bitmap(copy)).y = 8;
      },
      { backgroundColor: 0 },
      dataUrl('colors.webm'),
    );
    const places = [
      [4, 4],
      [12, 4],
      [20, 4],
      [4, 12],
      [12, 12],
    ];
    expect(places.map(([x, y]) => nameOf(picture.hex(x, y)))).toEqual([
      'blue',
      'white',
      'black',
      'red',
      'white',
    ]);
  });

  test("the camera and the microphone give what the browser's devices do", async () => {
    const result = await page.run(async ({ Camera, Microphone, Video }) => {
      const codes = [];
      const [camera, microphone] = [Camera.getCamera(), Microphone.getMicrophone()];
      for (const device of [camera, microphone])
        device.addEventListener('status', ({ code }) => codes.push(code));
      const video = new Video();
      video.attachCamera(camera);
      camera.setMode(64, 64, 30);
      await until(() => camera.currentFPS > 1);
      video.attachCamera(null);
      let bytes;
      const listener = ({ data }) => (bytes = data.bytesAvailable);
      microphone.rate = 22;
      microphone.addEventListener('sampleData', listener);
      await until(() => bytes);
      microphone.removeEventListener('sampleData', listener);
      return [...codes, video.videoWidth, video.videoHeight, bytes];
    });
    expect(result).toEqual(['Camera.Unmuted', 'Microphone.Unmuted', 64, 64, 4096]);
  });
});

describe('under the renderer', () => {
  const renderer = createRenderer();
  afterAll(renderer.close);

  const IMPORTS =
    'Camera, Microphone, NetConnection, NetStream, Sound, URLRequest, Video, getTimer';
  function run(body, settings = {}) {
    const folder = folderWith({
      ...files,
      'still.png': encodePng(
        picture(30, 10, (x) => (x < 10 ? 0xff0000 : x < 20 ? 0xffff00 : 0xff)),
      ),
      'main.ts': program(body, IMPORTS),
      'main.ts.test.json': { frameRate: 10, backgroundColor: 0, ...settings },
    });
    return renderer.render(join(folder, 'main.ts'));
  }
  const playing = (url) => `
    const connection = new NetConnection();
    connection.connect(null);
    const stream = new NetStream(connection);
    stage.addChild(new Video(32, 16)).attachNetStream(stream);
    stream.play('${url}');`;
  const colorsOf = ({ pictures }, x = 4) => pictures.map((one) => nameOf(colorAt(one, x, 4)));

  test('a sound follows the virtual clock', async () => {
    const { traces } = await run(
      `const sound = new Sound(new URLRequest('steps.wav'));
      const channel = sound.play(300);
      sound.addEventListener('complete', () => trace(sound.length));
      channel.addEventListener('soundComplete', () => trace('complete', getTimer()));
      stage.addEventListener('enterFrame', () => trace(channel.position, channel.leftPeak.toFixed(2)));`,
      { frames: 3, frameRate: 100 / 18 },
    );
    expect(traces).toEqual(['1000', '480 0.50', '660 0.25', '840 0.25']);
  });

  test('a video follows it too, through a pause and a seek', async () => {
    const rendering = await run(
      `${playing('colors.webm')}
      stream.client = { onMetaData: (data) => trace(data.duration, data.width, data.height) };
      stream.addEventListener('netStatus', ({ info }) => trace(getTimer(), info.code.slice(10)));
      setTimeout(() => (stream.pause(), stream.seek(0.25)), 805);`,
      { frames: [0, 1, 3, 5, 8, 12] },
    );
    expect(colorsOf(rendering)).toEqual(['red', 'red', 'lime', 'blue', 'blue', 'lime']);
    expect(rendering.traces).toEqual([
      ...['0 Play.Start', '0 Buffer.Full', '0.6 32 16'],
      ...['600 Buffer.Flush', '600 Play.Stop', '600 Buffer.Empty'],
      ...['810 Pause.Notify', '810 Seek.Notify'],
    ]);
  });

  test('a file that cannot be played says why', async () => {
    await expect(run(playing('old.flv'))).rejects.toThrow('FLV is not supported');
    await expect(run(playing('main.ts'))).rejects.toThrow('not a video that this browser can play');
    await expect(run(playing('gone.mp4'))).rejects.toThrow('NetStream.Play.StreamNotFound');
    await expect(run(`new Sound(new URLRequest('old.flv')).play();`)).rejects.toThrow(
      'not a sound',
    );
  });

  test('there is no camera or microphone, unless a file stands in', async () => {
    const { traces } = await run('trace(Camera.getCamera(), Microphone.getMicrophone());');
    expect(traces).toEqual(['null null']);

    const watching = `const camera = Camera.getCamera();
      stage.addChild(new Video(16, 16)).attachCamera(camera);
      camera.setMode(16, 16, 10);`;
    const still = await run(watching, { camera: 'still.png' });
    expect([1, 14].flatMap((x) => colorsOf(still, x))).toEqual(['yellow', 'yellow']);

    const moving = await run(
      `${watching}
      camera.addEventListener('activity', () => trace('motion', camera.activityLevel > 40));
      camera.setMotionLevel(40);
      const microphone = Microphone.getMicrophone();
      microphone.addEventListener('sampleData', () => {});
      for (const time of [400, 700]) setTimeout(() => trace(microphone.activityLevel), time);`,
      { camera: 'colors.webm', microphone: 'steps.wav', frames: [1, 3, 7] },
    );
    expect(colorsOf(moving)).toEqual(['red', 'lime', 'red']);
    expect(moving.traces).toEqual(['motion true', '50', '25']);
    await expect(run(watching, { camera: 'old.flv' })).rejects.toThrow(
      'The camera setting is not a video',
    );
  });
});
