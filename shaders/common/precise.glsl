// GLSL has had `precise` since version 4.00. In an older shader the word is left out, so the same files still compile.
#if __VERSION__ < 400
#define precise
#endif
