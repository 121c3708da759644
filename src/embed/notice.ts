/** What a visitor is told in place of a program that does not run. */

export interface Notice {
  title: string;
  text: string;
  /** Whether the text is an error's, and so for the program's author. */
  isFault: boolean;
}

async function lackOfWebGpu(): Promise<string | undefined> {
  if (location.protocol === 'file:') {
    return 'Browsers run this program only from a web server, and the page was opened as a file.';
  }
  if (!isSecureContext) return 'The program needs WebGPU, which browsers allow only over HTTPS.';
  if (!navigator.gpu) {
    return 'The program needs WebGPU, which this browser lacks. Try a current Chrome, Edge, Firefox or Safari.';
  }
  if (await navigator.gpu.requestAdapter({ featureLevel: 'compatibility' })) return undefined;
  return 'The program needs WebGPU, which this browser has turned off or cannot give on this device.';
}

export async function noticeOf(error: unknown, hasPicture: boolean): Promise<Notice> {
  const lack = await lackOfWebGpu();
  const title = hasPicture ? 'This is a still picture' : 'This program cannot run here';
  if (lack) return { title, text: lack, isFault: false };
  // An error from a frame is no instance of this window's `Error`.
  const text = (error as Error | null)?.message ?? String(error);
  return { title: hasPicture ? title : 'The program could not start', text, isFault: true };
}

/** For the rules in notice.css. */
export function noticeElement({ title, text, isFault }: Notice): HTMLElement {
  const notice = Object.assign(document.createElement('div'), {
    className: 'notice',
    role: 'status',
  });
  notice.append(
    Object.assign(document.createElement('strong'), { textContent: title }),
    Object.assign(document.createElement(isFault ? 'pre' : 'p'), { textContent: text }),
  );
  return notice;
}
