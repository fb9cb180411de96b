/* Answers requests with the C library's own snprintf: one a line, with tabs between the fields.
 *
 *   locale  rounding  format  [argument ...]   ->  the result
 *   locale                                     ->  radix, separator and grouping
 *
 * An argument is a type letter and a value: i int, l long long, p pointer, s string, and
 * d double or L long double, both given as the bits of a double in hexadecimal.
 */
#define _GNU_SOURCE
#include <fenv.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char out[1 << 16];

static double from_bits(const char *hex) {
  unsigned long long bits = strtoull(hex, NULL, 16);
  double value;
  memcpy(&value, &bits, sizeof value);
  return value;
}

/* A variadic call needs its types at compile time, so these expand to one call for each of the
 * lists of four types. C macros cannot recurse: hence one for each depth. */
#define AS_I(n) atoi(a[n] + 1)
#define AS_L(n) (long long)strtoull(a[n] + 1, NULL, 10)
#define AS_P(n) (*a[n] == 's' ? a[n] + 1 : (char *)strtoull(a[n] + 1, NULL, 10))
#define AS_D(n) from_bits(a[n] + 1)
#define AS_LD(n) (long double)from_bits(a[n] + 1)
#define CALL(...) snprintf(out, sizeof out, __VA_ARGS__)
#define PICK(n, i, l, d, ld, p) \
  (*a[n] == 'i' ? i : *a[n] == 'l' ? l : *a[n] == 'd' ? d : *a[n] == 'L' ? ld : p)
#define FOURTH(...) PICK(3, CALL(__VA_ARGS__, AS_I(3)), CALL(__VA_ARGS__, AS_L(3)), \
  CALL(__VA_ARGS__, AS_D(3)), CALL(__VA_ARGS__, AS_LD(3)), CALL(__VA_ARGS__, AS_P(3)))
#define THIRD(...) PICK(2, FOURTH(__VA_ARGS__, AS_I(2)), FOURTH(__VA_ARGS__, AS_L(2)), \
  FOURTH(__VA_ARGS__, AS_D(2)), FOURTH(__VA_ARGS__, AS_LD(2)), FOURTH(__VA_ARGS__, AS_P(2)))
#define SECOND(...) PICK(1, THIRD(__VA_ARGS__, AS_I(1)), THIRD(__VA_ARGS__, AS_L(1)), \
  THIRD(__VA_ARGS__, AS_D(1)), THIRD(__VA_ARGS__, AS_LD(1)), THIRD(__VA_ARGS__, AS_P(1)))
#define FIRST(format) PICK(0, SECOND(format, AS_I(0)), SECOND(format, AS_L(0)), \
  SECOND(format, AS_D(0)), SECOND(format, AS_LD(0)), SECOND(format, AS_P(0)))

static int direction(const char *name) {
  if (!strcmp(name, "ceil")) return FE_UPWARD;
  if (!strcmp(name, "floor")) return FE_DOWNWARD;
  return strcmp(name, "trunc") ? FE_TONEAREST : FE_TOWARDZERO;
}

int main(void) {
  char *line = NULL;
  size_t capacity = 0;
  while (getline(&line, &capacity, stdin) > 0) {
    char *rest = line;
    rest[strcspn(rest, "\n")] = 0;
    const char *locale = strsep(&rest, "\t");
    if (!setlocale(LC_ALL, locale)) {
      fprintf(stderr, "no locale %s: install locales-all\n", locale);
      return 1;
    }
    if (!rest) {
      const struct lconv *symbols = localeconv();
      printf("%s\t%s", symbols->decimal_point, symbols->thousands_sep);
      for (const char *size = symbols->grouping; *size; size++) printf("\t%d", *size);
      puts("");
      continue;
    }
    fesetround(direction(strsep(&rest, "\t")));
    const char *format = strsep(&rest, "\t");
    const char *a[4];
    for (int n = 0; n < 4; n++) a[n] = rest ? strsep(&rest, "\t") : "i0";
    int length = FIRST(format);
    if (length < 0 || (size_t)length >= sizeof out) return 2;
    puts(out);
  }
  return 0;
}
