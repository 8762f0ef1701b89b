// Level 0 of Texloom model $hash.
// For GLSL ES 3.00, or 3.30 and later.
//
// Bind $p.data.png or $p.data.raw to ${p}Data: $width x $height RGBA8, its first row at y = 0.
// It is data: no sRGB, premultiplying, compression or mipmaps. Then, for a texel p (x right, y down,
// each within 2^30 of zero) and the low and high halves of a seed:
//
//     ${p}Sums noise = ${p}Noise(p, seed);
//
// and pass that to the function of each map, at the end of this file.

precision highp int;
uniform highp sampler2D ${p}Data;

struct ${p}Sums { ivec4 groups[$groups]; };  // The noise on each colour axis, in fours.
struct ${p}Layer { int shift; ivec3 size; ivec3 cellBits; int texton; int counts; int most; };

const ${p}Layer ${p}Layers[$layer_count] = ${p}Layer[$layer_count](
    $layers);
const ivec3 ${p}Free = ivec3(1, 1, $solid);  // The axes that the texture has.

uint ${p}Fetch(int index) {
    uvec4 b = uvec4(texelFetch(${p}Data, ivec2(index % $width, index / $width), 0) * 255.0 + 0.5);
    return b.r | b.g << 8 | b.b << 16 | b.a << 24;
}

// The hash. A uvec2 holds the low and high halves of 64 bits.

uvec2 ${p}Times(uvec2 a, uvec2 b) {
    uint a0 = a.x & 0xFFFFu, a1 = a.x >> 16, b0 = b.x & 0xFFFFu, b1 = b.x >> 16;
    uint middle = a1 * b0 + (a0 * b0 >> 16);
    uint carry = a1 * b1 + (middle >> 16) + ((a0 * b1 + (middle & 0xFFFFu)) >> 16);
    return uvec2(a.x * b.x, carry + a.x * b.y + a.y * b.x);
}

uvec2 ${p}Fold(uvec2 h, int bits) {
    return h ^ uvec2(h.x >> bits | h.y << (32 - bits), h.y >> bits);
}

uvec2 ${p}Absorb(uvec2 key, uvec2 value) {
    uint low = key.x + 0x7F4A7C15u;
    uvec2 h = uvec2(low, key.y + 0x9E3779B9u + uint(low < key.x)) ^ value;
    h = ${p}Times(${p}Fold(h, 30), uvec2(0x1CE4E5B9u, 0xBF58476Du));
    h = ${p}Times(${p}Fold(h, 27), uvec2(0x133111EBu, 0x94D049BBu));
    return ${p}Fold(h, 31);
}

uvec2 ${p}AbsorbSigned(uvec2 key, int value) {
    return ${p}Absorb(key, uvec2(uint(value), uint(value >> 31)));
}

uint ${p}Word(uvec2 key, int index) {
    uint h = key.x + uint(index) * (key.y | 1u);
    h = (h ^ h >> 16) * 0x7FEB352Du;
    h = (h ^ h >> 15) * 0x846CA68Bu;
    return h ^ h >> 16;
}

// Spot noise. A texel depends on at most three texels a side of any coarser grid: its window.

ivec4 ${p}Window[27];

int ${p}Slot(ivec3 at) { return at.x + 3 * at.y + 9 * at.z; }

ivec4 ${p}Wrap(ivec4 v) { return (v << 16) >> 16; }

ivec4 ${p}Spot(${p}Layer layer, ivec3 at, int group) {
    int pairs = ($axes + 1) / 2;
    int index = layer.texton + ((at.z * layer.size.y + at.y) * layer.size.x + at.x) * pairs + 2 * group;
    int a = int(${p}Fetch(index)), b = 2 * group + 1 < pairs ? int(${p}Fetch(index + 1)) : 0;
    return ivec4(a << 16, a, b << 16, b) >> 16;
}

int ${p}Count(${p}Layer layer, uint draw) {
    int low = 0, high = layer.most;
    while (low < high) {
        int middle = (low + high) / 2;
        if (${p}Fetch(layer.counts + middle) <= draw) low = middle + 1; else high = middle;
    }
    return low;
}

// Adds a layer to the window of texels from low to high.
void ${p}Add(${p}Layer layer, uvec2 stream, ivec3 low, ivec3 high, int group) {
    ivec3 first = (low - layer.size + 1) >> layer.cellBits, last = high >> layer.cellBits;
    for (int cz = first.z; cz <= last.z; cz++)
    for (int cy = first.y; cy <= last.y; cy++)
    for (int cx = first.x; cx <= last.x; cx++) {
        uvec2 key = ${p}AbsorbSigned(${p}AbsorbSigned(${p}AbsorbSigned(stream, cz), cy), cx);
        ivec3 corner = ivec3(cx, cy, cz) << layer.cellBits;
        for (int n = ${p}Count(layer, ${p}Word(key, 0)); n > 0; n--) {
            int w = int(${p}Word(key, n));
            ivec3 impact = corner + (ivec3(w, w >> 8, w >> 16) & ((ivec3(1) << layer.cellBits) - 1));
            ivec3 from = max(low, impact), to = min(high, impact + layer.size - 1);
            if (any(greaterThan(from, to))) continue;
            for (int z = from.z; z <= to.z; z++)
            for (int y = from.y; y <= to.y; y++)
            for (int x = from.x; x <= to.x; x++) {
                ivec3 at = ivec3(x, y, z);
                ${p}Window[${p}Slot(at - low)] += (w >> 31 | 1) * ${p}Spot(layer, at - impact, group);
            }
        }
    }
}

// Doubles the resolution of three texels in a line. They start at coarse, and will start at fine.
void ${p}Double(int slot, int pitch, int coarse, int fine) {
    ivec4 line[3];
    for (int i = 0; i < 3; i++) line[i] = ${p}Window[slot + i * pitch];
    for (int i = 0; i < 3; i++) {
        int t = fine + i, j = (t >> 1) - coarse;
        ivec4 near = line[min(j, 2)], far = line[min(j + 2 * (t & 1) - 1, 2)];
        ${p}Window[slot + i * pitch] = near + (${p}Wrap(far - near + 2) >> 2);
    }
}

// The first and last texel that p depends on, on a grid that is 2^shift times coarser.
void ${p}Reach(ivec3 p, int shift, out ivec3 low, out ivec3 high) {
    low = high = p * ${p}Free;
    for (int i = 0; i < shift; i++) {
        low = (low - ${p}Free) >> 1;
        high = (high + ${p}Free) >> 1;
    }
}

${p}Sums ${p}Noise(ivec3 p, uvec2 seed) {
    ${p}Sums sums;
    uvec2 key = ${p}Absorb(uvec2(0u), seed);
    for (int group = 0; group < $groups; group++) {
        for (int i = 0; i < 27; i++) ${p}Window[i] = ivec4(0);
        int next = $layer_count - 1;
        ivec3 low = ivec3(0), high;
        for (int shift = ${p}Layers[$layer_count - 1].shift; shift >= 0; shift--) {
            ivec3 coarse = low;
            ${p}Reach(p, shift, low, high);
            if (next < $layer_count - 1) {
                int lines = 3 + 6 * $solid;
                for (int i = 0; i < lines; i++) ${p}Double(3 * i, 1, coarse.x, low.x);
                for (int i = 0; i < lines; i++) ${p}Double(i % 3 + i / 3 * 9, 3, coarse.y, low.y);
                for (int i = 0; i < 9 * $solid; i++) ${p}Double(i, 9, coarse.z, low.z);
            }
            if (next >= 0 && ${p}Layers[max(next, 0)].shift == shift) {
                ${p}Add(${p}Layers[next], ${p}AbsorbSigned(key, next), low, high, group);
                next--;
            }
        }
        sums.groups[group] = ${p}Wrap(${p}Window[0]);
    }
    return sums;
}

// One channel's code, from 0 to $top: the sum of one table's entry for each axis.
int ${p}Code(${p}Sums noise, int channel) {
    const int bits = $spacing_bits, mask = (1 << bits) - 1;
    int total = 128;
    for (int axis = 0; axis < $axes; axis++) {
        int u = clamp(noise.groups[axis / 4][axis % 4], -8192, 8191) + 8192;
        u = (u >> $index_shift << $index_shift) + (1 << $index_shift >> 1);
        int index = $colors + (axis * $knots + (u >> bits)) * $channels + channel;
        int left = int(${p}Fetch(index)), right = int(${p}Fetch(index + $channels));
        // In two parts, as the whole product needs 64 bits.
        total += left + ((right >> bits) - (left >> bits)) * (u & mask);
        total += ((right & mask) - (left & mask)) * (u & mask) >> bits;
    }
    return clamp(total >> 8, 0, $top);
}

$maps
