import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { COMMAND } from "../support/processes.js";

// biome-ignore format: one case a line
const USES = [
  ["plain\\n"],
  ["\\a\\b\\f\\r\\t\\v\\\\\\101\\0\\x41\\e\\q\\\"%%\\045d"],
  ["\\303\\251\\377"],
  ["stop\\cped"],
  ["%s\\n", "a", "b", "c"],
  ["%s=%d\\n", "a", "1", "b"],
  ["%s|%d|%f|%c|%b|"],
  ["no directives", "ignored"],
  ["%5s|%-5s|%.2s|%5s|", "a", "b", "cdef", "é"],
  ["%s", "\\n%d"],
  ["%b|%b|%b", "a\\tb\\0101\\101", "\\377", "\\n\\n\\n"],
  ["%b never", "up to\\c here", "nor this"],
  ["%c%c%3c", "abc", "1", "x"],
  ["%d %i %d %d %d", "-5", "+5", "0x1f", "017", " 7"],
  ["%d %d %x %f", "'A", '"a', "'0", "'A"],
  ["%u %x %o", "-1", "-1", "-1"],
  ["%ld %hhd %d", "9223372036854775807", "300", "-9223372036854775808"],
  ["%#x %#o %05d %+d % d %.3d", "255", "8", "-42", "1", "1", "5"],
  ["%*d|%-*d|%.*f|%*d|", "5", "1", "0x4", "2", "2", "3.14159", "-3", "4"],
  ["%f %.2f %e %G %g", "1.5", "-0.125", "12345.678", "0.00001", "100000"],
  ["%.0f %.0f %f %f", "2.5", "3.5", "1e3", "0x1.8p1"],
  ["%f %F %f", "inf", "-Infinity", "nan"],
  ["%'d %'.2f %'012d", "1234567", "1234567.891", "1234567"],
  ["%.2f", "1,5"],
  ["%d|%d|%d|%f\\n", "12px", "abc", "09", "1.5x"],
  ["%d", "1.5"],
  ["%s", "--help"],
  ["--", "-%s", "--"],
  ["--- %s ---", "a"],
  ["-%d\\n", "5"],
  ["%f %f %g %g", "0x0p5000", "-0x0p5000", "0x1p5000", "-0x.8p-5000"],
  ["%.1f %.30f", `0x1.${"0".repeat(300)}p1`, "0x1.000000000000001p0"],
  ["%f %f", "0x1p99999", "-0x1p-99999"],
  ["%y"],
];

describe.each(["C.UTF-8", "de_DE.UTF-8"])("under LC_ALL=%s", (locale) => {
  test.each(USES)("format %s agrees with coreutils printf", (...args) => {
    const answer = (command, leading) => {
      const env = { ...process.env, LC_ALL: locale };
      const { stdout, status } = spawnSync(command, [...leading, ...args], {
        env,
        encoding: "latin1",
      });
      return { stdout, status };
    };
    expect(answer(process.execPath, [COMMAND, "format"])).toEqual(answer("/usr/bin/printf", []));
  });
});
