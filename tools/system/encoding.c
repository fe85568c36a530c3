/* Each code page gets a rough model of its language, which gives a character's cost in bits: the rarer, the dearer.
 * The code page in which the whole text costs least is the guess. */
#include "system/encoding.h"

#include "system/code_pages.h"

#include <stdlib.h>
#include <string.h>

enum { REPLACEMENT = 0xFFFD };
enum { ASCII_COST = 5, SIGN_COST = 8, RARE_COST = 16, IMPOSSIBLE_COST = 30 };
enum { MOST_WATCHED_BYTES = 4096 };

typedef unsigned char Byte;

static const struct {
    const char *name;
    int code_page;
} encodings[] = {
    [ENCODING_UTF8] = {"UTF-8", 0},
    [ENCODING_CP1252] = {"CP1252 (Western European)", 1252},
    [ENCODING_CP1251] = {"CP1251 (Cyrillic)", 1251},
    [ENCODING_GBK] = {"GBK (Chinese)", 936},
    [ENCODING_CP866] = {"CP866 (Cyrillic)", 866},
    [ENCODING_CP437] = {"CP437 (United States)", 437},
    [ENCODING_CP850] = {"CP850 (Western European)", 850},
};

static bool within(Byte byte, Byte least, Byte most) {
    return byte >= least && byte <= most;
}

static bool is_latin(Byte byte) {
    return within(byte | 0x20, 'a', 'z');
}

/* The second byte may be an ASCII one, even a backslash. */
static bool is_gbk_pair(const Byte *at) {
    return within(at[0], 0x81, 0xFE) && within(at[1], 0x40, 0xFE) && at[1] != 0x7F;
}

/* Quotes, dashes, the degree sign and the like, which CP1251 and CP1252 have in the same places. */
static bool is_common_sign(Byte byte) {
    return strchr("\x84\x85\x91\x92\x93\x94\x95\x96\x97\xA0\xA7\xA9\xAB\xAE\xB0\xB1\xB5\xB7\xBB", byte) != NULL;
}

/* The bytes around one that is not ASCII. */
typedef struct Neighbours {
    Byte second_last, last, next;
    bool touches_latin;
} Neighbours;

static int western_cost(Byte byte, Neighbours around) {
    const int crowded = around.last >= 0x80 ? 4 : 0; /* accented letters seldom stand together */
    if (is_common_sign(byte))
        return SIGN_COST;
    if (byte < 0xC0)
        return 12 + crowded;
    const bool is_likely = around.touches_latin || byte == 0xE9; /* e with an acute accent is a word in Portuguese */
    return (is_likely ? 5 : 11) + (byte < 0xDF ? 3 : 0) + crowded;
}

static int case_cost(bool is_capital, Neighbours around) {
    if (around.last >= 0xE0)
        return is_capital ? 10 : 0;
    if (around.last < 0xC0)
        return is_capital ? 1 : 0;
    if (within(around.second_last, 0xC0, 0xDF)) /* a word in capitals */
        return is_capital ? 0 : 9;
    return is_capital ? 2 : 0;
}

static int cyrillic_cost(Byte byte, Neighbours around) {
    /* By how often each letter stands in Russian text, in the order of the alphabet. */
    static const int letters[32] = {4, 6, 4, 6, 5, 4, 7, 6, 4, 6, 5,  5, 5, 4, 3, 5,
                                    4, 4, 4, 5, 8, 7, 7, 6, 7, 8, 11, 6, 6, 8, 7, 6};
    const int mixed = around.touches_latin ? 14 : 0;
    if (is_common_sign(byte) || byte == 0xB9) /* the numero sign */
        return SIGN_COST;
    if (byte >= 0xC0)
        return letters[byte % 32] + case_cost(byte < 0xE0, around) + mixed;
    const bool is_small_letter = strchr("\xA2\xB3\xB8\xBA\xBF", byte) != NULL; /* yo, and Ukrainian or Belarusian */
    return (is_small_letter ? 9 : RARE_COST) + mixed;
}

static size_t single_byte_cost(const Byte *text, int (*cost_of)(Byte, Neighbours)) {
    size_t cost = 0;
    Neighbours around = {0};
    for (const Byte *at = text; *at; at++) {
        around.next = at[1];
        const bool follows_escape = around.second_last == '\\' || around.second_last == '%'; /* as in "\n" and "%d" */
        around.touches_latin = is_latin(around.next) || (is_latin(around.last) && !follows_escape);
        cost += (size_t)(*at < 0x80 ? ASCII_COST : cost_of(*at, around));
        around.second_last = around.last;
        around.last = *at;
    }
    return cost;
}

static size_t gbk_pair_cost(Byte first, Byte second) {
    if (second >= 0xA1 && (first == 0xA3 || (first == 0xA1 && second < 0xC4))) /* punctuation */
        return 9;
    if (second >= 0xA1 && within(first, 0xB0, 0xD7)) /* the 3,755 commonest characters */
        return 12;
    return 18;
}

static size_t gbk_cost(const Byte *at) {
    size_t cost = 0;
    for (; *at; at += is_gbk_pair(at) ? 2 : 1) {
        if (is_gbk_pair(at))
            cost += gbk_pair_cost(at[0], at[1]);
        else
            cost += *at < 0x80 ? ASCII_COST : IMPOSSIBLE_COST;
    }
    return cost;
}

/* Some pairs of bytes in GBK are UTF-8 by chance, so a bare majority would not do. */
static bool is_mostly_utf8(const char *at) {
    size_t good = 0, bad = 0;
    while (*at) {
        const char *start = at;
        const uint32_t codepoint = text_next_codepoint(&at);
        good += at - start > 1;
        bad += at - start == 1 && codepoint == REPLACEMENT;
    }
    return good >= 4 * bad;
}

Encoding encoding_guess(const char *bytes) {
    if (is_mostly_utf8(bytes))
        return ENCODING_UTF8;
    const size_t western = single_byte_cost((const Byte *)bytes, western_cost);
    const size_t cyrillic = single_byte_cost((const Byte *)bytes, cyrillic_cost);
    const size_t chinese = gbk_cost((const Byte *)bytes);
    if (chinese < western && chinese < cyrillic)
        return ENCODING_GBK;
    return cyrillic < western ? ENCODING_CP1251 : ENCODING_CP1252;
}

/* The byte that CP1251 or CP1252 has for a letter; 0 for any other character. */
static Byte windows_letter(uint32_t codepoint) {
    if (codepoint >= 0x410 && codepoint <= 0x44F)
        return (Byte)(codepoint - 0x410 + 0xC0);
    if (codepoint == 0x401 || codepoint == 0x451) /* yo costs as much as the e that it is often written as */
        return codepoint == 0x401 ? 0xC5 : 0xE5;
    if (codepoint == 0x2116) /* the numero sign */
        return 0xB9;
    return codepoint >= 0xC0 && codepoint <= 0xFF ? (Byte)codepoint : 0;
}

/* A code page of DOS uses the model of the Windows code page that has the same letters. */
static size_t dos_cost(const char *bytes, Encoding encoding) {
    Text letters = {0};
    size_t cost = 0;
    text_append(&letters, "", 0);
    while (*bytes) {
        const uint32_t codepoint = encoding_next(encoding, &bytes);
        const Byte letter = codepoint < 0x80 ? (Byte)codepoint : windows_letter(codepoint);
        if (letter)
            text_append(&letters, &letter, 1);
        else
            cost += IMPOSSIBLE_COST;
    }
    cost += single_byte_cost((const Byte *)letters.data, encoding == ENCODING_CP866 ? cyrillic_cost : western_cost);
    text_free(&letters);
    return cost;
}

/* Two bytes between Latin letters are more likely to be accented letters than one Chinese character. */
static size_t count_pairs_within_words(const Byte *text) {
    size_t count = 0;
    for (const Byte *at = text; *at; at += is_gbk_pair(at) ? 2 : 1)
        count += is_gbk_pair(at) && is_latin(at[2]) && (is_latin(at[1]) || (at > text && is_latin(at[-1])));
    return count;
}

static size_t file_name_cost(const char *bytes, Encoding encoding) {
    enum { CP1252_COST = 2, CP1251_COST = 10 }; /* for being seldom used in names */
    if (encoding == ENCODING_GBK)
        return gbk_cost((const Byte *)bytes) + RARE_COST * count_pairs_within_words((const Byte *)bytes);
    if (encoding == ENCODING_CP1251)
        return CP1251_COST + single_byte_cost((const Byte *)bytes, cyrillic_cost);
    if (encoding == ENCODING_CP1252)
        return CP1252_COST + single_byte_cost((const Byte *)bytes, western_cost);
    return dos_cost(bytes, encoding);
}

/* A few Chinese names in a hundred are valid UTF-8 too. Read so, they are two or three letters of no one language. */
static bool is_utf8_by_chance(const char *bytes) {
    int wide = 0, russian = 0;
    for (const char *at = bytes; *at;) {
        const char *start = at;
        const uint32_t codepoint = text_next_codepoint(&at);
        if (codepoint < 0x80)
            continue;
        if (at - start != 2 || is_latin((Byte)*at) || (start > bytes && is_latin((Byte)start[-1])))
            return false;
        wide++;
        russian += codepoint >= 0x410 && codepoint <= 0x44F;
    }
    return wide >= 2 && wide <= 3 && russian < wide;
}

Encoding encoding_guess_file_name(const char *bytes, Encoding usual) {
    enum { UNUSUAL_COST = 6 };
    Text valid = text_valid(bytes);
    const bool is_utf8 = valid.length == strlen(bytes);
    text_free(&valid);
    if (is_utf8)
        return usual == ENCODING_GBK && is_utf8_by_chance(bytes) ? ENCODING_GBK : ENCODING_UTF8;
    Encoding best = ENCODING_UTF8;
    size_t least = SIZE_MAX;
    for (Encoding encoding = ENCODING_CP1252; encoding <= ENCODING_CP850; encoding++) {
        const size_t cost = file_name_cost(bytes, encoding) + (encoding == usual ? 0 : UNUSUAL_COST);
        if (cost < least) {
            least = cost;
            best = encoding;
        }
    }
    return best;
}

const char *encoding_name(Encoding encoding) {
    return encodings[encoding].name;
}

uint32_t encoding_next(Encoding encoding, const char **cursor) {
    const Byte *at = (const Byte *)*cursor;
    if (encoding == ENCODING_UTF8 || *at < 0x80)
        return text_next_codepoint(cursor);
    const size_t size = encoding == ENCODING_GBK && is_gbk_pair(at) ? 2 : 1;
    const uint32_t codepoint = code_page_character(encodings[encoding].code_page, *cursor, size);
    *cursor += size;
    return codepoint ? codepoint : REPLACEMENT;
}

bool encoding_is_available(Encoding encoding) {
    const char *letter = "\xC0\xC0"; /* every one of the code pages has it */
    return encoding == ENCODING_UTF8 || encoding_next(encoding, &letter) != REPLACEMENT;
}

Text encoding_to_utf8(Encoding encoding, const char *bytes) {
    Text text = {0};
    text_append(&text, "", 0);
    while (*bytes)
        text_add_codepoint(&text, encoding_next(encoding, &bytes));
    return text;
}

static Text watched; /* a line for each text that was not UTF-8 */
static bool warned;

/* A string that was cut to fit a buffer may end in a part of a character. That says nothing about its source. */
static bool is_utf8_up_to_a_cut(const char *string) {
    bool has_wide = false;
    for (const char *at = string; *at;) {
        const char *start = at;
        if (text_next_codepoint(&at) == REPLACEMENT && at - start == 1)
            return has_wide && (Byte)*start >= 0xC2 && (!at[0] || (within((Byte)at[0], 0x80, 0xBF) && !at[1]));
        has_wide = has_wide || at - start > 1;
    }
    return true;
}

void encoding_watch(const char *string) {
    if (!warned && watched.length < MOST_WATCHED_BYTES && !is_utf8_up_to_a_cut(string))
        text_add(&watched, "%.200s\n", string);
}

char *encoding_warning(void) {
    if (!watched.data)
        return NULL;
    const Encoding encoding = encoding_guess(watched.data);
    watched.data[strcspn(watched.data, "\n")] = '\0';
    Text example = encoding_to_utf8(encoding, watched.data), warning = {0};
    text_add(&warning, "The text \"%s\" is not UTF-8, so it is shown wrongly.\n  ", example.data);
    if (encoding != ENCODING_UTF8)
        text_add(&warning, "Its source file was probably saved as %s. ", encoding_name(encoding));
    text_add(&warning, "Save the file as UTF-8 and build it again. Microsoft's compiler also needs /utf-8.");
    text_free(&example);
    text_free(&watched);
    warned = true;
    return warning.data;
}
