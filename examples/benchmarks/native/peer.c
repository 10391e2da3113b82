#include <err.h>
#include <hs/hs.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { RUNS = 10, MOST_RULES = 1 << 18, MOST_BYTES = 1 << 26 };

static const char *search[MOST_RULES], *replacement[MOST_RULES];
static size_t search_size[MOST_RULES], replacement_size[MOST_RULES];
static unsigned number[MOST_RULES];
static char rules[MOST_BYTES], input[MOST_BYTES], output[MOST_BYTES];

/* Every occurrence so far, by start, and the longer first. */
static struct occurrence { unsigned start, rule; } found[MOST_BYTES];
static size_t count;

static size_t load(const char *path, char *into) {
  FILE *file = fopen(path, "rb");
  if (!file) err(1, "%s", path);
  return fread(into, 1, MOST_BYTES - 1, file);
}

/* Hyperscan reports by end, so a new occurrence belongs near the back. */
static int on_match(unsigned rule, unsigned long long from, unsigned long long to, unsigned flags, void *context) {
  unsigned start = to - search_size[rule];
  size_t slot = count++;
  for (; slot > 0 && found[slot - 1].start >= start; slot--) found[slot] = found[slot - 1];
  found[slot] = (struct occurrence){start, rule};
  return 0;
}

static char *put(char *out, const char *bytes, size_t size) { return (char *)memcpy(out, bytes, size) + size; }

static size_t splice(size_t size) {
  char *out = output;
  size_t done = 0;
  for (struct occurrence *each = found; each < found + count; each++) {
    if (each->start < done) continue;
    out = put(out, input + done, each->start - done);
    out = put(out, replacement[each->rule], replacement_size[each->rule]);
    done = each->start + search_size[each->rule];
  }
  return put(out, input + done, size - done) - output;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

int main(int argc, char **argv) {
  if (argc != 4) errx(1, "usage: hyperscan-peer RULES TEXT RESULT");
  load(argv[1], rules);
  size_t size = load(argv[2], input), written = 0;
  unsigned n = 0;
  for (char *rest = rules; *rest; n++) {
    number[n] = n;
    search_size[n] = strlen(search[n] = strsep(&rest, "\t"));
    replacement_size[n] = strlen(replacement[n] = strsep(&rest, "\n"));
  }
  hs_database_t *compiled;
  hs_compile_error_t *why;
  hs_scratch_t *scratch = NULL;
  if (hs_compile_lit_multi(search, NULL, number, search_size, n, HS_MODE_BLOCK, NULL, &compiled, &why))
    errx(1, "%s", why->message);
  if (hs_alloc_scratch(compiled, &scratch)) errx(1, "no scratch space");

  double least = 0;
  for (int run = 0; run < RUNS; run++) {
    double began = now();
    count = 0;
    if (hs_scan(compiled, input, size, 0, scratch, on_match, NULL)) errx(1, "the scan failed");
    written = splice(size);
    double took = now() - began;
    least = run == 0 || took < least ? took : least;
  }
  FILE *result = fopen(argv[3], "wb");
  if (!result || fwrite(output, 1, written, result) != written || fclose(result)) err(1, "%s", argv[3]);
  printf("%f\n", least);
}
