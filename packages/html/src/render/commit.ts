import { server } from '../base/server.js';
import { foreignScope, type Host } from './scope.js';

/** A piece of the page that can render again on its own. */
export interface Job {
  readonly host: Host;
  /** Distance from the root: parents render first. */
  readonly depth: number;
  run(): void;
}

type Task = readonly [host: Host, run: () => void];

// Long chains of cause and effect are allowed; endless ones are cut.
const FREE_WAVES = 10;
const MAX_CHAINED_TASKS = 100_000;
const MAX_ROUNDS = 200;

const tasks: Task[] = [];
const dirty = new Set<Job>();
let afterwards: Task[] = [];
let busy = 0;
let requested = false;

/** Goes up when a loop is stopped, which drops the tasks that were waiting. It is never 0. */
export let queueEra = 1;

/** The host whose code is running, and which owns what that code starts. */
export let acting: Host | undefined;

/** Runs `work` as the code of `host`. */
export function actAs<T>(host: Host | undefined, work: () => T): T {
  const outer = acting;
  acting = host;
  try {
    return work();
  } finally {
    acting = outer;
  }
}

/** Runs `work` as the code of `host`, and reports to it what is thrown. */
export function attempt(host: Host, work: () => void): void {
  try {
    actAs(host, work);
  } catch (error) {
    host.fail(error);
  }
}

/** Runs `work` while tasks wait, so that nothing changes under an update or a render. */
export function hold<T>(work: () => T): T {
  busy++;
  try {
    return work();
  } finally {
    if (busy === 1 && tasks.length) drain();
    busy--;
  }
}

/** Runs a task now, or in its turn when an update or a render is under way. */
export function enqueue(host: Host, run: () => void): void {
  hold(() => tasks.push([host, run]));
}

function drain(): void {
  const looping = new Set<Host>();
  for (let wave = 0, chained = 0; tasks.length; wave++) {
    for (const [host, run] of tasks.splice(0)) {
      if (wave > FREE_WAVES) {
        looping.add(host);
        if (++chained > MAX_CHAINED_TASKS) {
          tasks.length = 0;
          queueEra++;
          return stopLoop(looping);
        }
      }
      attempt(host, run);
    }
  }
}

function stopLoop(looping: Set<Host>): void {
  const [host = foreignScope.host] = looping;
  const names = new Set([...looping].map(({ name }) => name));
  host.fail(
    new Error(
      `A message loop through ${[...names].join(', ')} was stopped. ` +
        'Each message or render causes another: add a condition that ends it.',
    ),
  );
}

function request(): void {
  if (requested) return;
  requested = true;
  // Jest's fake timers take over `queueMicrotask`, and one dropped call would stop all rendering.
  void Promise.resolve().then(() => {
    requested = false;
    flush();
  });
}

/** Has `job` run in the next commit. */
export function schedule(job: Job): void {
  dirty.add(job);
  request();
}

/** Takes `job` out of the next commit, and says whether it was in it. */
export function unschedule(job: Job): boolean {
  return dirty.delete(job);
}

/** Runs `run` once the DOM shows every change made so far. On a server, that is never. */
export function afterCommit(host: Host, run: () => void): void {
  if (server?.inRequest()) return;
  afterwards.push([host, run]);
  request();
}

/** Commits now. Inside an update or a render it does nothing, since renders never nest. */
export function flush(): void {
  const looping = new Set<Host>();
  for (let round = 0; !busy && (dirty.size || afterwards.length); round++) {
    if (round > MAX_ROUNDS / 2) {
      for (const { host } of dirty) looping.add(host);
      for (const [host] of afterwards) if (host !== foreignScope.host) looping.add(host);
    }
    if (round > MAX_ROUNDS) {
      dirty.clear();
      afterwards = afterwards.filter(([host]) => !looping.has(host));
      return stopLoop(looping);
    }
    const jobs = [...dirty].toSorted((a, b) => a.depth - b.depth);
    hold(() => {
      for (const job of jobs) if (dirty.delete(job)) attempt(job.host, () => job.run());
      if (!jobs.length) for (const [host, run] of afterwards.splice(0)) attempt(host, run);
    });
  }
}
