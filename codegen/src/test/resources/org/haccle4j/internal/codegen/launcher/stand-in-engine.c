/* Starts as MP-SPDZ and SCALE do, notes what it meets in the folder NOTES, and computes nothing.
   It never listens. */
#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifdef LIBRARY
/* In place of OpenSSL. */
int verify_mode;
void SSL_set_verify(void *ssl, int mode, void *callback) { verify_mode = mode; }
#else

extern int verify_mode;
#ifdef OWN_OPENSSL
static void SSL_set_verify(void *ssl, int mode, void *callback) { verify_mode = mode; }
#else
void SSL_set_verify(void *ssl, int mode, void *callback);
#endif
#ifdef NO_LIBRARY
int verify_mode;
#endif

static void note(const char *name, const char *text) {
  char path[4096];
  snprintf(path, sizeof path, "%s/%s", getenv("NOTES"), name);
  FILE *file = fopen(path, "w");
  fputs(text, file);
  fclose(file);
}

int main(int count, char **arguments) {
  if (count == 1) return 1;
  char text[4096] = "";
  struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = INADDR_ANY};
  socklen_t size = sizeof address;
  int unused = socket(AF_INET, SOCK_STREAM, 0);
  if (bind(unused, (struct sockaddr *)&address, size) != 0) return 1;
  getsockname(unused, (struct sockaddr *)&address, &size);
  SSL_set_verify(NULL, 1, NULL);
  snprintf(text, sizeof text, "address %s, verify mode %d", inet_ntoa(address.sin_addr), verify_mode);
  note("settings", text);

#ifdef OWN_OPENSSL
  alarm(1); /* It gives up if no input comes. */
#endif
  FILE *input = strcmp(arguments[1], "-p") == 0 ? fopen("Player-Data/Input-P1-0", "r") : stdin;
  size_t length = fread(text, 1, sizeof text - 1, input);
  text[length] = 0;
  if (length > 0) note("input", text);
  if (getenv("STALL") != NULL) {
    snprintf(text, sizeof text, "%d\n", getpid());
    note("pid", text);
    sleep(60);
  }
  puts("End of prog");
  return 0;
}
#endif
