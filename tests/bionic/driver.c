// Calls the core as its Kotlin bindings do. Every answer must be, byte for byte, the one that the host build gave.

typedef unsigned long long u64;
typedef struct { u64 capacity, length; char *data; } Buffer;
typedef struct { signed char code; Buffer error; } Status;
typedef struct { int length; const char *data; } Bytes;
typedef struct { int length; char *data; } Mailbox;
typedef struct { Bytes event, response; } Exchange;

#include "transcript.h"

Buffer ffi_latchkey_core_rustbuffer_alloc(u64, Status *);
u64 uniffi_latchkey_core_fn_constructor_core_new(Buffer, unsigned, signed char, Status *);
u64 uniffi_latchkey_core_fn_clone_core(u64, Status *);
u64 uniffi_latchkey_core_fn_method_core_exchange(u64, Mailbox, Status *);
Buffer uniffi_latchkey_core_fn_method_core_rehearse_panic(u64, Status *);

static Status status;

static int holds(Buffer buffer, u64 start, Bytes bytes) {
    if (start + bytes.length > buffer.length) return 0;
    for (int at = 0; at < bytes.length; at++) {
        if (buffer.data[start + at] != bytes.data[at]) return 0;
    }
    return 1;
}

static Buffer filled(u64 capacity, Bytes bytes) {
    Buffer buffer = ffi_latchkey_core_rustbuffer_alloc(capacity, &status);
    for (int at = 0; at < bytes.length; at++) buffer.data[at] = bytes.data[at];
    return buffer;
}

// Returns 0, or the number of the step that failed. The first is a panic, from which the engine must recover.
int run(void) {
    Buffer environment = filled(ENVIRONMENT.length, ENVIRONMENT);
    u64 core = uniffi_latchkey_core_fn_constructor_core_new(environment, 1, 1, &status);

    u64 lent = uniffi_latchkey_core_fn_clone_core(core, &status);
    Buffer problem = uniffi_latchkey_core_fn_method_core_rehearse_panic(lent, &status);
    // After an empty list of effects, the mark of a problem, and the length of its message.
    if (status.code != 0 || !holds(problem, 9, (Bytes){28, "the core panicked: rehearsal"})) return 1;

    for (unsigned step = 0; step < sizeof EXCHANGES / sizeof *EXCHANGES; step++) {
        Buffer mailbox = filled(4096, EXCHANGES[step].event);
        core = uniffi_latchkey_core_fn_method_core_exchange(core, (Mailbox){4096, mailbox.data}, &status);
        // After the mark that it has fitted.
        if (status.code != 0 || mailbox.data[0] != 1 || !holds(mailbox, 1, EXCHANGES[step].response)) return step + 2;
    }
    return 0;
}
