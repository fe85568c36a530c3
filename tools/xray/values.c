#include "xray/values.h"

#include "platform/memory.h"
#include "record/names.h"

#include <math.h>
#include <string.h>

/* The floats with five bits of exponent: of 16 bits, and the unsigned ones of 11 and 10. */
static double small_float(uint32_t bits, int fraction_bits) {
    const int exponent = (int)(bits >> fraction_bits & 31);
    const double fraction = ldexp(bits & ((1u << fraction_bits) - 1), -fraction_bits);
    if (exponent == 31)
        return fraction > 0 ? NAN : INFINITY;
    return exponent == 0 ? ldexp(fraction, -14) : ldexp(1 + fraction, exponent - 15);
}

static double integer(uint32_t bits, int width, bool is_signed, bool normalized) {
    const double range = ldexp(1, width);
    double value = fmod(bits, range);
    if (is_signed && value >= range / 2)
        value -= range;
    return !normalized ? value : is_signed ? fmax(value / (range / 2 - 1), -1) : value / (range - 1);
}

static uint32_t bits_at(const unsigned char *bytes, size_t size) {
    uint16_t half = bytes[0];
    uint32_t word = 0;
    if (size == 2)
        memcpy(&half, bytes, sizeof half);
    if (size == 4)
        memcpy(&word, bytes, sizeof word);
    return size == 4 ? word : half;
}

static double component(const RecordAttribute *attribute, const unsigned char *bytes, size_t size) {
    const GLenum type = attribute->type;
    float single = 0;
    double wide = 0;
    switch (type) {
    case GL_FLOAT: memcpy(&single, bytes, sizeof single); return single;
    case GL_DOUBLE: memcpy(&wide, bytes, sizeof wide); return wide;
    case GL_HALF_FLOAT: return (bits_at(bytes, 2) >> 15 ? -1 : 1) * small_float(bits_at(bytes, 2), 10);
    case GL_FIXED: return integer(bits_at(bytes, 4), 32, true, false) / 65536;
    default:
        return integer(bits_at(bytes, size), 8 * (int)size, type == GL_BYTE || type == GL_SHORT || type == GL_INT,
                       attribute->normalized && !attribute->integer);
    }
}

int values_decode(const RecordAttribute *attribute, const unsigned char *bytes, double values[4]) {
    const size_t size = names_type_size(attribute->type);
    const bool floats = attribute->type == GL_UNSIGNED_INT_10F_11F_11F_REV;
    const int count = size ? (int)(attribute->bytes / size) : floats ? 3 : 4;
    for (int i = 0; i < count; i++) {
        if (size)
            values[i] = component(attribute, bytes + (size_t)i * size, size);
        else if (floats)
            values[i] = small_float(bits_at(bytes, 4) >> 11 * i, i < 2 ? 6 : 5);
        else
            values[i] = integer(bits_at(bytes, 4) >> 10 * i, i < 3 ? 10 : 2, attribute->type == GL_INT_2_10_10_10_REV,
                                attribute->normalized);
    }
    return count;
}

const char *values_type_name(GLenum type) {
    static const struct {
        GLenum type;
        const char *name;
    } names[] = {
        {GL_FLOAT, "float"}, {GL_DOUBLE, "double"},       {GL_HALF_FLOAT, "half"}, {GL_FIXED, "fixed"},
        {GL_BYTE, "byte"},   {GL_UNSIGNED_BYTE, "ubyte"}, {GL_SHORT, "short"},     {GL_UNSIGNED_SHORT, "ushort"},
        {GL_INT, "int"},     {GL_UNSIGNED_INT, "uint"},
    };
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (names[i].type == type)
            return names[i].name;
    return "packed";
}
