#include "workbook/intake/spelling.h"

#include "platform/containers.h"

#include <ctype.h>

/* Each letter of `plain`, followed by the mark, is the letter at the same place in `marked`. */
static const struct {
    uint32_t mark;
    const char *plain, *marked;
} compositions[] = {
    {0x0300, "AEIOUaeiouÜüЕИеиÂâĂă", "ÀÈÌÒÙàèìòùǛǜЀЍѐѝẦầẰằ"},
    {0x0300, "ÊêÔôƠơƯưYy", "ỀềỒồỜờỪừỲỳ"},
    {0x0301, "AEIOUYaeiouyCcLlNnRr", "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕ"},
    {0x0301, "SsZzÜüΑΕΗΙΟΥΩϊαεηιϋο", "ŚśŹźǗǘΆΈΉΊΌΎΏΐάέήίΰό"},
    {0x0301, "υωГКгкÂâĂăÊêÔôƠơƯư", "ύώЃЌѓќẤấẮắẾếỐốỚớỨứ"},
    {0x0302, "AEIOUaeiouCcGgHhJjSs", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝ"},
    {0x0302, "WwYyẠạẸẹỌọ", "ŴŵŶŷẬậỆệỘộ"},
    {0x0303, "ANOanoIiUuÂâĂăEeÊêÔô", "ÃÑÕãñõĨĩŨũẪẫẴẵẼẽỄễỖỗ"},
    {0x0303, "ƠơƯưYy", "ỠỡỮữỸỹ"},
    {0x0304, "AaEeIiOoUuÜü", "ĀāĒēĪīŌōŪūǕǖ"},
    {0x0306, "AaEeGgIiOoUuУИиуẠạ", "ĂăĔĕĞğĬĭŎŏŬŭЎЙйўẶặ"},
    {0x0307, "CcEeGgIZz", "ĊċĖėĠġİŻż"},
    {0x0308, "AEIOUaeiouyYΙΥιυЕІеі", "ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёї"},
    {0x0309, "AaÂâĂăEeÊêIiOoÔôƠơUu", "ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủ"},
    {0x0309, "ƯưYy", "ỬửỶỷ"},
    {0x030A, "AaUu", "ÅåŮů"},
    {0x030B, "OoUu", "ŐőŰű"},
    {0x030C, "CcDdEeLlNnRrSsTtZzAa", "ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎ"},
    {0x030C, "IiOoUuÜü", "ǏǐǑǒǓǔǙǚ"},
    {0x031B, "OoUu", "ƠơƯư"},
    {0x0323, "AaEeIiOoƠơUuƯưYy", "ẠạẸẹỊịỌọỢợỤụỰựỴỵ"},
    {0x0326, "SsTt", "ȘșȚț"},
    {0x0327, "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"},
    {0x0328, "AaEeIiUu", "ĄąĘęĮįŲų"},
    {0x3099, "かきくけこさしすせそたちつて", "がぎぐげござじずぜぞだぢづで"},
    {0x3099, "とはひふへほうゝカキクケコサ", "どばびぶべぼゔゞガギグゲゴザ"},
    {0x3099, "シスセソタチツテトハヒフヘホ", "ジズゼゾダヂヅデドバビブベボ"},
    {0x3099, "ウ", "ヴ"},
    {0x309A, "はひふへほハヒフヘホ", "ぱぴぷぺぽパピプペポ"},
};

/* A Korean syllable is a first consonant, a vowel and perhaps a last consonant. Unicode numbers them in that order. */
static uint32_t compose_hangul(uint32_t first, uint32_t second) {
    enum { FIRSTS = 19, VOWELS = 21, LASTS = 28, FIRST = 0x1100, VOWEL = 0x1161, LAST = 0x11A7, SYLLABLE = 0xAC00 };
    if (first - FIRST < FIRSTS && second - VOWEL < VOWELS)
        return SYLLABLE + ((first - FIRST) * VOWELS + second - VOWEL) * LASTS;
    const bool lacks_last = first - SYLLABLE < FIRSTS * VOWELS * LASTS && (first - SYLLABLE) % LASTS == 0;
    return lacks_last && second > LAST && second < LAST + LASTS ? first + second - LAST : 0;
}

/* 0 if the two do not make one character. */
static uint32_t compose(uint32_t letter, uint32_t mark) {
    for (size_t i = 0; i < COUNT_OF(compositions); i++) {
        const char *plain = compositions[i].plain, *marked = compositions[i].marked;
        while (compositions[i].mark == mark && *plain) {
            const uint32_t composed = text_next_codepoint(&marked);
            if (text_next_codepoint(&plain) == letter)
                return composed;
        }
    }
    return compose_hangul(letter, mark);
}

char *spelling_decode(const char *bytes, Encoding usual) {
    const Encoding encoding = encoding_guess_file_name(bytes, usual);
    Text name = {0};
    text_append(&name, "", 0);
    uint32_t last = 0;
    while (*bytes) {
        const uint32_t next = encoding_next(encoding, &bytes), composed = compose(last, next);
        if (last && !composed)
            text_add_codepoint(&name, last);
        last = composed ? composed : next;
    }
    if (last)
        text_add_codepoint(&name, last);
    return name.data;
}

Encoding spelling_usual(const char *const *names, size_t count) {
    enum { ENOUGH_BYTES = 4096 };
    Text sample = {0};
    for (size_t i = 0; i < count && sample.length < ENOUGH_BYTES; i++)
        if (encoding_guess_file_name(names[i], ENCODING_UTF8) != ENCODING_UTF8)
            text_add(&sample, "%s\n", names[i]);
    const Encoding usual = sample.data ? encoding_guess_file_name(sample.data, ENCODING_UTF8) : ENCODING_UTF8;
    text_free(&sample);
    return usual;
}

size_t spelling_first_part(const char *path, Encoding usual) {
    const size_t to_slash = strcspn(path, "/"), to_either = strcspn(path, "/\\");
    if (to_either == to_slash)
        return to_slash;
    /* In GBK, the second byte of a character may be that of a backslash. */
    char *part = text_format("%.*s", (int)to_slash, path);
    const Encoding encoding = encoding_guess_file_name(part, usual);
    const char *at = part;
    while (*at && *at != '\\')
        encoding_next(encoding, &at);
    const size_t length = (size_t)(at - part);
    free(part);
    return length;
}

char *spelling_lower(const char *text) {
    Text lower = {0};
    text_append(&lower, "", 0);
    while (*text) {
        const uint32_t c = text_next_codepoint(&text);
        const bool is_capital = (c >= 'A' && c <= 'Z') || (c >= 0x410 && c <= 0x42F);
        text_add_codepoint(&lower, is_capital ? c + 0x20 : c);
    }
    return lower.data;
}

bool spelling_is_listed(const char *list, const char *word, size_t length) {
    while (*list) {
        const size_t size = strcspn(list, " ");
        size_t same = 0;
        while (size == length && same < size && list[same] == (char)tolower((unsigned char)word[same]))
            same++;
        if (size == length && same == size)
            return true;
        list += size + (list[size] == ' ');
    }
    return false;
}
