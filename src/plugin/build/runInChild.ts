import { type ChildProcess, fork } from 'node:child_process';
import { dirname, join } from 'node:path';
import type { ChildReply, Findings, Request } from './Findings';
import { ownRequire } from './peers';

/** A module that takes longer to load is taken to hang. */
const PATIENCE_MS = 5000;

let running: Promise<ChildProcess> | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** One process serves every module, as starting it takes longer than most do. It ends with its parent. */
function start(): Promise<ChildProcess> {
  const script = join(dirname(ownRequire.resolve('rtv-ts/plugin')), 'plugin-child.js');
  const child = fork(script, { execArgv: [], stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
  const kill = (): boolean => child.kill('SIGKILL');
  process.once('exit', kill);
  child.once('exit', () => process.off('exit', kill));
  return new Promise((resolve, reject) => {
    child.once('message', () => resolve(child));
    child.once('error', reject);
    child.once('exit', () => reject(new Error('its process did not start')));
  });
}

function ask(child: ChildProcess, request: Request): Promise<Findings> {
  return new Promise((resolve, reject) => {
    function settle(answer: ChildReply): void {
      clearTimeout(timer);
      child.off('message', settle).off('exit', onExit).unref();
      child.channel?.unref();
      if ('error' in answer) reject(new Error(answer.error));
      else resolve(answer);
    }
    const onExit = (): void => settle({ error: 'it ended the process' });
    const timer = setTimeout(
      () => settle({ error: `it did not finish loading within ${PATIENCE_MS / 1000} seconds` }),
      PATIENCE_MS,
    );
    child.on('message', settle).on('exit', onExit).send(request, onSent);
    function onSent(error: Error | null): void {
      if (error) onExit();
    }
  });
}

/** Runs a bundled module, after those that came before it. It rejects with the reason if that fails. */
export function runInChild(request: Request): Promise<Findings> {
  const result = queue.then(async () => {
    let child = await (running ??= start());
    if (!child.connected) child = await (running = start());
    try {
      return await ask(child, request);
    } catch (error) {
      // What failed may still be running, or have spoilt the process.
      child.kill('SIGKILL');
      running = undefined;
      throw error;
    }
  });
  queue = result.catch(() => {});
  return result;
}
