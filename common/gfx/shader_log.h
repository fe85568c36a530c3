/* Reading the log of a shader compiler or linker. Every vendor writes it in its own way. */
#ifndef GFX_SHADER_LOG_H
#define GFX_SHADER_LOG_H

typedef struct LogLine {
    const char *words; /* within the log, after the place */
    int length;
    int number; /* of the shader's line, from 1; 0 if the log names none */
} LogLine;

/* The first error, past any warnings and introduction. If no line speaks of an error, the first line. */
LogLine shader_log_first_error(const char *log);

#endif
