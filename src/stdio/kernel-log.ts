// The printing functions of FreeBSD's printf(9).

import { closeSync, openSync } from "node:fs";
import { kernel } from "../dialects/kernel.js";
import { writeToDescriptor } from "../files/writing/descriptor-write.js";
import { createFormatter } from "../format/formatters/formatter.js";
import { CONTINUE, createJournal } from "./journal.js";
import { LOG_INFO } from "./priorities.js";
import { type TextSink, writeToStream } from "./sinks.js";

/**
 * @example createKernelLog({ log: createWriteStream("kernel.log"), tty: null });
 */
export interface KernelLogOptions {
  /** Standard output if absent. */
  readonly console?: TextSink | undefined;
  /** The controlling terminal if absent; null for none. */
  readonly tty?: TextSink | null | undefined;
  /** Standard error if absent. */
  readonly log?: TextSink | undefined;
}

/**
 * Each function returns the size of its message in UTF-8 bytes.
 * @example const { log }: KernelLog = createKernelLog();
 */
export interface KernelLog {
  /** To the console, and to the log at `LOG_INFO`. */
  readonly printf: (format: string, ...args: unknown[]) => number;
  /** To the terminal. Returns 0 if there is none. */
  readonly uprintf: (format: string, ...args: unknown[]) => number;
  /** To `tty`, if there is one, and to the log unless the priority is -1. */
  readonly tprintf: (
    tty: TextSink | null,
    priority: number,
    format: string,
    ...args: unknown[]
  ) => number;
  /** To the log. A priority of -1 continues the last message. */
  readonly log: (priority: number, format: string, ...args: unknown[]) => number;
}

function writeToTerminal(text: string): number {
  let descriptor: number;
  try {
    descriptor = openSync(process.platform === "win32" ? "\\\\.\\CONOUT$" : "/dev/tty", "r+");
  } catch {
    return 0;
  }
  try {
    return writeToDescriptor(descriptor, text);
  } finally {
    closeSync(descriptor);
  }
}

/** syslog's facility × 8 + severity, for the last of each. */
const HIGHEST_PRIORITY = 191;

function checkPriority(priority: number): void {
  if (!Number.isInteger(priority) || priority < CONTINUE || priority > HIGHEST_PRIORITY) {
    throw new RangeError("the priority must be a LOG_… constant or -1");
  }
}

/**
 * Makes `printf`, `uprintf`, `tprintf` and `log`, in the kernel dialect.
 * @example createKernelLog().log(LOG_ERR, "reg=%b\n", 1, "\x10\x01BUSY"); // <3>reg=1<BUSY>
 */
export function createKernelLog(options: KernelLogOptions = {}): KernelLog {
  const { console = process.stdout, tty, log = process.stderr } = options;
  const { vsprintf } = createFormatter({ dialect: kernel });
  const journal = createJournal(log);
  /** Whether `printf` wrote last, so that it goes on with its own line but with no other. */
  let printing = false;
  const record = (priority: number, text: string): void => {
    journal(priority, text);
    if (priority !== CONTINUE) printing = false;
  };
  return Object.freeze({
    printf: (format, ...args) => {
      const text = vsprintf(format, args);
      record(printing ? CONTINUE : LOG_INFO, text);
      printing = true;
      return writeToStream(console, text);
    },
    uprintf: (format, ...args) => {
      const text = vsprintf(format, args);
      if (tty === undefined) return writeToTerminal(text);
      return tty ? writeToStream(tty, text) : 0;
    },
    tprintf: (terminal, priority, format, ...args) => {
      checkPriority(priority);
      const text = vsprintf(format, args);
      if (terminal) writeToStream(terminal, text);
      if (priority !== CONTINUE) record(priority, text);
      return Buffer.byteLength(text);
    },
    log: (priority, format, ...args) => {
      checkPriority(priority);
      const text = vsprintf(format, args);
      record(priority, text);
      return Buffer.byteLength(text);
    },
  } satisfies KernelLog);
}
