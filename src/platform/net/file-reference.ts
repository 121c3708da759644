import { Date } from '../../lang/date.js';
import { ArgumentError, numberedError, stringOf } from '../../lang/index.js';
import { DataEvent } from '../events/data-event.js';
import { EventDispatcher } from '../events/event-dispatcher.js';
import { Event } from '../events/event.js';
import { ProgressEvent } from '../events/load-events.js';
import { ByteArray, byteArrayOf, bytesOf } from '../utils/byte-array.js';
import { IllegalOperationError } from '../utils/errors.js';
import { chooseFiles, requireGesture, saveFile } from './file-dialogs.js';
import { LoadFailure, outOfSequence, type Progress, Transfer } from './transfer.js';
import { fetchArgumentsOf, type URLRequest } from './url-request.js';

/** The key under which a `FileReference` keeps its file. */
const FILE: unique symbol = Symbol();

/**
 * A kind of file to offer in a dialog.
 * @flash flash.net
 */
export class FileFilter {
  /** Kept, to no effect: browsers word their own dialogs. */
  description: string;
  /** Patterns between semicolons, such as `*.jpg;*.png`. */
  extension: string;
  /** Kept, to no effect. */
  macType: string | null;

  constructor(description: string, extension: string, macType: string | null = null) {
    this.description = description;
    this.extension = extension;
    this.macType = macType;
  }
}

/** Filters as HTML's `accept`. If any pattern is more than an extension, every file is offered. */
function acceptOf(filters: FileFilter[] | null): string {
  const patterns = (filters ?? []).flatMap(({ extension }) => extension.split(';'));
  const endings = patterns.map((pattern) => pattern.trim().replace(/^\*/, '')).filter(Boolean);
  return endings.every((ending) => /^\.\w+$/.test(ending)) ? endings.join() : '';
}

/** Shows the dialog, and sends `select` once `onChoice` has taken the files, or `cancel`. */
function browse(
  target: EventDispatcher,
  filters: FileFilter[] | null,
  multiple: boolean,
  onChoice: (files: File[]) => void,
): Transfer {
  requireGesture();
  const choice = chooseFiles(acceptOf(filters), multiple);
  const finish = async (transfer: Transfer): Promise<void> => {
    const files = await choice;
    if (files.length > 0) transfer.step(() => onChoice(files));
    transfer.send(new Event(files.length > 0 ? Event.SELECT : Event.CANCEL));
  };
  return new Transfer(target, finish);
}

function checkName(name: string): string {
  if (!/[/\\:*?"<>|%]/.test(name)) return name;
  const text = 'The FileReference.download() file name contains prohibited characters.';
  throw numberedError(IllegalOperationError, 2087, text);
}

function ioFailure(where: string): (cause: string) => LoadFailure {
  return (cause) => new LoadFailure(2038, `File I/O Error. URL: ${where} (${cause})`);
}

/**
 * A file on the user's machine, to open or to save. Its dialogs need a click or a key.
 * @flash flash.net
 */
export class FileReference extends EventDispatcher {
  /** @internal */
  [FILE]: File | null = null;
  #data: ByteArray | null = null;
  #transfer: Transfer | null = null;

  /** The file's bytes, once `load` has completed. */
  get data(): ByteArray {
    return this.#data!;
  }

  /** The file's name. This and the next four throw until there is a file. */
  get name(): string {
    return this.#file().name;
  }

  /** In bytes. */
  get size(): number {
    return this.#file().size;
  }

  /** The extension with its dot, or null. */
  get type(): string | null {
    return /\.[^.]*$/.exec(this.#file().name)?.[0] ?? null;
  }

  /** When it was last changed. */
  get modificationDate(): Date {
    return new Date(this.#file().lastModified);
  }

  /** The same: browsers don't tell when a file was made. */
  get creationDate(): Date {
    return new Date(this.#file().lastModified);
  }

  /** Always null. */
  get creator(): string | null {
    return null;
  }

  /** Asks the user for a file, and sends `select` or `cancel`. */
  browse(typeFilter: FileFilter[] | null = null): boolean {
    this.#transfer = browse(this, typeFilter, false, ([file]) => {
      this[FILE] = file;
      this.#data = null;
    });
    return true;
  }

  /** Reads the chosen file into `data`. It sends `open`, `progress`, and `complete` or `ioError`. */
  load(): void {
    const file = this.#file();
    this.#start(async (transfer) => {
      transfer.send(new Event(Event.OPEN));
      const buffer = await file.arrayBuffer().catch(({ message }: Error) => {
        throw ioFailure(file.name)(message);
      });
      transfer.send(wholeProgress(file));
      transfer.step(() => (this.#data = byteArrayOf(new Uint8Array(buffer))));
    });
  }

  /**
   * Saves a `ByteArray`, or anything else as text, as a download. Browsers don't tell whether the
   * user kept it, so it always sends `select`, `open`, `progress` and `complete`.
   */
  save(data: unknown, defaultFileName: string | null = null): void {
    if (data == null) throw new ArgumentError('data');
    const name = checkName(defaultFileName ?? 'untitled');
    requireGesture();
    const file = new File([contentOf(data)], name);
    saveFile(file);
    this.#start(async (transfer) => {
      transfer.step(() => (this[FILE] = file));
      transfer.send(new Event(Event.SELECT));
      transfer.send(new Event(Event.OPEN));
      transfer.send(wholeProgress(file));
    });
  }

  /** Loads a file from an address, and saves it. */
  download(request: URLRequest, defaultFileName: string | null = null): void {
    const wanted = fetchArgumentsOf(request);
    const name = defaultFileName
      ? checkName(defaultFileName)
      : /([^/?#]*)($|[?#])/.exec(wanted.url)![1];
    requireGesture();
    this.#start(async (transfer) => {
      transfer.step(() => (this[FILE] = new File([], name)));
      transfer.send(new Event(Event.SELECT));
      const { bytes } = await transfer.download(wanted, noProgress(), {
        failure: ioFailure(wanted.url),
      });
      transfer.step(() => saveFile((this[FILE] = new File([bytes], name))));
    });
  }

  /** Posts the chosen file as a form. After `complete`, `uploadCompleteData` brings any answer. */
  upload(
    request: URLRequest,
    uploadDataFieldName: string = 'Filedata',
    _testUpload: boolean = false,
  ): void {
    const file = this.#file();
    const { url, init } = fetchArgumentsOf(request);
    const body = new FormData();
    for (const pair of new URLSearchParams(typeof init.body === 'string' ? init.body : ''))
      body.append(...pair);
    body.append('Filename', file.name);
    body.append(uploadDataFieldName, file);
    body.append('Upload', 'Submit Query');
    this.#transfer?.cancel();
    this.#transfer = new Transfer(this, async (transfer) => {
      const wanted = { url, init: { method: 'POST', body } };
      const { bytes } = await transfer.download(wanted, noProgress(), { failure: ioFailure(url) });
      const answer = new TextDecoder().decode(bytes);
      transfer.send(new Event(Event.COMPLETE));
      if (answer)
        transfer.send(new DataEvent(DataEvent.UPLOAD_COMPLETE_DATA, false, false, answer));
    });
  }

  /** Stops what is under way, which sends no more events. */
  cancel(): void {
    this.#transfer?.cancel();
  }

  #file(): File {
    if (!this[FILE]) throw outOfSequence();
    return this[FILE];
  }

  /** Starts work that ends in `complete`, in place of any under way. */
  #start(work: (transfer: Transfer) => Promise<void>): void {
    this.#transfer?.cancel();
    this.#data = null;
    this.#transfer = new Transfer(this, async (transfer) => {
      await work(transfer);
      transfer.send(new Event(Event.COMPLETE));
    });
  }
}

/**
 * Several files that the user chooses at once.
 * @flash flash.net
 */
export class FileReferenceList extends EventDispatcher {
  #files: FileReference[] | null = null;

  /** What was last chosen; null before `browse`. */
  get fileList(): FileReference[] {
    return this.#files!;
  }

  /** Asks the user for files, and sends `select` or `cancel`. */
  browse(typeFilter: FileFilter[] | null = null): boolean {
    browse(this, typeFilter, true, (files) => {
      this.#files = files.map((file) => Object.assign(new FileReference(), { [FILE]: file }));
    });
    this.#files = [];
    return true;
  }
}

function contentOf(data: unknown): BlobPart {
  if (data instanceof ByteArray) return bytesOf(data).slice();
  const { toXMLString } = data as { toXMLString?: unknown };
  return typeof toXMLString === 'function' ? toXMLString.call(data) : stringOf(data);
}

function noProgress(): Progress {
  return { bytesLoaded: 0, bytesTotal: 0 };
}

function wholeProgress({ size }: File): ProgressEvent {
  return new ProgressEvent(ProgressEvent.PROGRESS, false, false, size, size);
}
