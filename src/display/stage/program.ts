import { isClass } from '../../lang/index.js';
import { announce, dispatch } from '../../platform/events/event-dispatcher.js';
import { Event } from '../../platform/events/event.js';
import { UncaughtErrorEvent } from '../../platform/events/uncaught-error-event.js';
import { holdClock } from '../../platform/utils/clock.js';
import { DisplayObject } from '../list/display-object.js';
import { constructDocument } from '../list/document.js';
import { LOADER_INFO } from '../list/keys.js';
import { createLoaderInfo, emptyLoadState, type LoaderInfo } from '../list/loader-info.js';
import { NODE } from '../tree/node.js';
import type { Player } from './player.js';
import type { Stage } from './stage.js';

/** What `Stage.run` starts: a display object's class, or a function of the stage. */
export type Program = (new () => DisplayObject) | ((stage: Stage) => unknown);

function isDisplayClass(program: Program): program is new () => DisplayObject {
  return program.prototype instanceof DisplayObject;
}

/** Starts programs on a stage, as if it had loaded them. */
export class Launcher {
  readonly info: LoaderInfo;
  readonly #player: Player;
  readonly #state = emptyLoadState();

  constructor(player: Player, parameters: Record<string, string>) {
    const { viewport, frameRate, realm } = player;
    this.#player = player;
    // Preloaders divide one of the byte counts by the other, so they cannot be zero.
    Object.assign(this.#state, {
      url: globalThis.document?.baseURI ?? globalThis.location?.href,
      bytesLoaded: 1,
      bytesTotal: 1,
      width: viewport.stageWidth,
      height: viewport.stageHeight,
      frameRate,
      parameters: { ...parameters },
    });
    this.info = createLoaderInfo(this.#state);
    const { uncaughtErrorEvents } = this.info;
    realm.intercept = (error) =>
      dispatch(uncaughtErrorEvents, new UncaughtErrorEvent(undefined, true, true, error));
    holdClock(realm);
  }

  run(program: Program): unknown {
    if (typeof program !== 'function') {
      throw new TypeError('stage.run takes a Sprite subclass or a function of the stage.');
    }
    if (isClass(program) && !isDisplayClass(program)) {
      throw new TypeError(`${program.name} cannot start a program: it does not extend Sprite.`);
    }
    const player = this.#player;
    holdClock(player.realm);
    return player.enter(() =>
      isDisplayClass(program) ? this.#open(program) : program(player.stage),
    );
  }

  #open(Main: new () => DisplayObject): DisplayObject {
    const root = this.#player.stage[NODE];
    const main = constructDocument(Main, (object) => {
      object[LOADER_INFO] = this.info;
      this.#state.content = object;
      root.insert(object[NODE], root.children.length);
    });
    // Its children heard that they were on the stage as they were added.
    announce(main, Event.ADDED, true);
    announce(main, Event.ADDED_TO_STAGE);
    this.#player.finishFrame();
    announce(this.info, Event.INIT);
    announce(this.info, Event.COMPLETE);
    return main;
  }
}
