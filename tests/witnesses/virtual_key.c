/*
 * Preloaded into libfido2's tools, this hides every real key and lists the sockets that match
 * $VIRTUAL_KEYS, where virtual_key.py answers CTAP messages. Only the USB transport is replaced.
 *
 * The declarations are those of fido.h, so that building needs no development package.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <glob.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

struct io {
	void *(*open)(const char *);
	void (*close)(void *);
	int (*read)(void *, unsigned char *, size_t, int);
	int (*write)(void *, const unsigned char *, size_t);
};

struct transport {
	int (*rx)(void *, uint8_t, unsigned char *, size_t, int);
	int (*tx)(void *, uint8_t, const unsigned char *, size_t);
};

int fido_dev_set_io_functions(void *, const struct io *);
int fido_dev_set_transport_functions(void *, const struct transport *);
int fido_dev_info_set(void *, size_t, const char *, const char *, const char *,
    const struct io *, const struct transport *);

static int key = -1;

static void *
key_open(const char *path)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };

	strncpy(address.sun_path, path, sizeof(address.sun_path) - 1);
	key = socket(AF_UNIX, SOCK_SEQPACKET, 0);
	return connect(key, (struct sockaddr *)&address, sizeof(address)) == 0 ? &key : NULL;
}

static void
key_close(void *)
{
	close(key);
}

/* libfido2 requires these two callbacks, but calls the transport functions instead. */
static int
key_read(void *, unsigned char *, size_t, int)
{
	return -1;
}

static int
key_write(void *, const unsigned char *, size_t)
{
	return -1;
}

static int
key_rx(void *, uint8_t, unsigned char *reply, size_t size, int)
{
	ssize_t length = recv(key, reply, size, 0);

	return length > 0 ? (int)length : -1;
}

static int
key_tx(void *, uint8_t command, const unsigned char *request, size_t size)
{
	struct iovec parts[] = { { &command, 1 }, { (void *)request, size } };
	struct msghdr message = { .msg_iov = parts, .msg_iovlen = 2 };

	return sendmsg(key, &message, MSG_NOSIGNAL) < 0 ? -1 : 0;
}

static const struct io io = { key_open, key_close, key_read, key_write };
static const struct transport transport = { key_rx, key_tx };

int
fido_dev_info_manifest(void *list, size_t room, size_t *found)
{
	glob_t keys = { 0 };

	glob(getenv("VIRTUAL_KEYS"), 0, NULL, &keys);
	for (*found = 0; *found < keys.gl_pathc && *found < room; ++*found)
		fido_dev_info_set(list, *found, keys.gl_pathv[*found], "Virtual", "Key", &io, &transport);
	globfree(&keys);
	return 0;
}

int
fido_dev_open(void *device, const char *path)
{
	int (*real_open)(void *, const char *) = dlsym(RTLD_NEXT, "fido_dev_open");

	fido_dev_set_io_functions(device, &io);
	fido_dev_set_transport_functions(device, &transport);
	return real_open(device, path);
}
