/* Answers lookups with glibc's own dgettext and dngettext. Requests are fields that end in NUL:
 *
 *   C directory language domain     choose a catalog
 *   S msgid                         look a message up
 *   P msgid plural n                look a plural up
 *
 * Each answer ends in NUL too. It is \1 where glibc has no translation.
 */
#define _GNU_SOURCE
#include <libintl.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>

extern int _nl_msg_cat_cntr;

static char *field(void) {
  char *text = NULL;
  size_t capacity = 0;
  if (getdelim(&text, &capacity, 0, stdin) < 0) exit(0);
  return text;
}

int main(void) {
  if (!setlocale(LC_ALL, "en_US.UTF-8")) {
    fputs("no locale en_US.UTF-8: install locales-all\n", stderr);
    return 1;
  }
  for (const char *domain = "";;) {
    char kind = *field();
    char *first = field();
    if (kind == 'C') {
      setenv("LANGUAGE", field(), 1);
      domain = field();
      bindtextdomain(domain, first);
      _nl_msg_cat_cntr++;
      continue;
    }
    char *plural = kind == 'P' ? field() : NULL;
    const char *answer = plural ? dngettext(domain, first, plural, strtoul(field(), NULL, 10))
                                : dgettext(domain, first);
    fputs(answer == first || answer == plural ? "\1" : answer, stdout);
    putchar(0);
  }
}
