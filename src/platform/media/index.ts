export { Camera } from './camera.js';
export { ID3Info } from './id3.js';
export { Microphone } from './microphone.js';
export { NetConnection } from './net-connection.js';
export { NetStream } from './net-stream.js';
export { SoundChannel } from './sound-channel.js';
export { SoundMixer } from './sound-mixer.js';
export { SoundTransform } from './sound-transform.js';
export { Sound, SoundLoaderContext } from './sound.js';
