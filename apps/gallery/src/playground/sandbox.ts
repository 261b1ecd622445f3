import { effect } from 'tansy-ui/core';
import { savedScheme } from 'tansy-ui/themes';
import runtime from 'virtual:playground-runtime';
import { chosenTheme, rightToLeft } from '../preferences.js';
import { type Command, type Program, readReport, type Report } from './protocol.js';

const PATIENCE_MS = 15_000;
const SILENT = 'The code has not answered. Look for something in it that never ends.';

interface Run {
  frame: HTMLIFrameElement;
  port: MessagePort;
  timer: ReturnType<typeof setTimeout>;
}

function end(run: Run | undefined): void {
  clearTimeout(run?.timer);
  run?.port.close();
  run?.frame.remove();
}

function tellLook(...runs: (Run | undefined)[]): void {
  const look = {
    theme: chosenTheme.get(),
    scheme: savedScheme().get(),
    rightToLeft: rightToLeft.get(),
  };
  for (const run of runs) run?.port.postMessage({ look } satisfies Command);
}

function createFrame(): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  frame.sandbox.add('allow-scripts', 'allow-forms');
  frame.title = 'Result';
  frame.src = 'playground-frame.html';
  frame.style.cssText = 'position:absolute;inset:0;width:100%;height:100%;border:0;opacity:0';
  frame.inert = true;
  return frame;
}

/**
 * Runs each program in a new frame, so that no timer or style is left from the last. A frame shows
 * only once its program has started: until then, the last good one stays.
 */
export function createSandbox(onReport: (report: Report) => void) {
  const host = document.createElement('div');
  let shown: Run | undefined;
  let starting: Run | undefined;
  effect(() => tellLook(shown, starting));

  function cancel(): void {
    end(starting);
    starting = undefined;
  }

  function receive(run: Run, report: Report | undefined): void {
    if (!report) return;
    if (run === starting && report === 'started') {
      end(shown);
      [shown, starting] = [run, undefined];
      clearTimeout(run.timer);
      run.frame.inert = false;
      run.frame.style.opacity = '1';
      onReport(report);
    } else if (run === (starting ?? shown) && report !== 'started') {
      cancel();
      onReport(report);
    }
    if (report !== 'started' && report.stopped && run === shown) {
      end(shown);
      shown = undefined;
    }
  }

  return {
    host,
    run(program: Program): void {
      cancel();
      const { port1: port, port2 } = new MessageChannel();
      const frame = createFrame();
      const timer = setTimeout(() => receive(run, { message: SILENT }), PATIENCE_MS);
      const run: Run = (starting = { frame, port, timer });
      // A frame with no origin can be addressed only as "*".
      const begin = (): void => frame.contentWindow?.postMessage(runtime, '*', [port2]);
      frame.addEventListener('load', begin, { once: true });
      port.addEventListener('message', ({ data }) => receive(run, readReport(data)));
      port.start();
      tellLook(run);
      port.postMessage({ program } satisfies Command);
      host.append(frame);
    },
    /** Gives up the program that is starting, if any. */
    cancel,
    /** Ends every program. */
    clear(): void {
      cancel();
      end(shown);
      shown = undefined;
    },
  };
}
