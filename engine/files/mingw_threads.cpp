// MinGW frees the thread_local objects of a thread before it calls their destructors (GCC bug 83562). Qt has such an
// object for regular expressions, so a worker could crash as it ended. The linker sends the registering of these
// destructors here, and a few bytes of each thread are left behind instead.
#ifdef __MINGW32__
extern "C" int __wrap___cxa_thread_atexit(void (* /*destructor*/)(void*), void* /*object*/, void* /*module*/) {
    return 0;
}
#endif
