// The likelihood primitives in OpenCL C 1.2. A work-group scores one particle, and its size is a power of two.
// The host gives each particle's rotation, and its place becomes cells just as in CellSpace, so no kernel divides or takes a sine before it picks a cell.

// Fused operations round differently, and would pick other cells than the CPU does.
#pragma OPENCL FP_CONTRACT OFF

// A particle's vector lies in local memory, or in global memory if it is too long for that.
#ifdef IN_GLOBAL_MEMORY
#define WORK __global
#define OWN(work, length) ((work) + get_group_id(0) * (length))
#else
#define WORK __local
#define OWN(work, length) (work)
#endif

// A processor runs a work-group as a loop, and barriers cost it dearly. So there a group is one work-item, whose own loops vectorise.
#ifdef SERIAL
#define EACH(i, count) _Pragma("clang loop vectorize(enable)") for (int i = 0; i < (count); i++)
#define EACH_OF(outer, outers, inner, inners) for (int outer = 0; outer < (outers); outer++) EACH(inner, inners)
#define MEET()
#define COUNT(counter, amount) (*(counter) += (amount))
#else
#define EACH(i, count) for (int i = get_local_id(0); i < (count); i += get_local_size(0))
#define EACH_OF(outer, outers, inner, inners) \
    EACH(both, (outers) * (inners)) for (int outer = both / (inners), inner = both % (inners), once = 1; once; once = 0)
#define MEET() barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE)
#define COUNT(counter, amount) atomic_add(counter, amount)
#endif

// The operators, where the built-in functions would care for NaN and keep a loop from being vectorised.
#define WITHIN(value, least, most) ((value) < (least) ? (least) : (value) > (most) ? (most) : (value))
#define NEAREST(value) (as_int((value) + 0x1.8p23f) - as_int(0x1.8p23f))

// A batch starts at the particle "skipped", and its results at the number "written".
#define PARTICLE __global const float *restrict places, int skipped, float left, float top, float perX, float perY, \
    __global float *restrict results, int written, WORK float *restrict shared, __local float *sums, int length
#define PLACE(numbers) (places + (numbers) * (skipped + get_group_id(0)))
#define BOX(place) ((vload4(0, place) - (float4) (left, top, 0, 0)) * (float4) (perX, perY, perX, perY))
#define OUT (results + written)
#define REFERENCE __global const float *reference, int distance

// The ordinals of Distance. Without one, the vector itself is the result.
enum { NO_DISTANCE = -1, L1, L2, CHI_SQUARE, BHATTACHARYYA, KULLBACK_LEIBLER };

// The sum of all work-items' terms. It also makes their earlier writes visible.
float total(float term, __local float *sums) {
#ifdef SERIAL
    return term;
#endif
    int item = get_local_id(0);
    MEET();
    sums[item] = term;
    MEET();
    for (int half_size = get_local_size(0) / 2; half_size > 0; half_size /= 2) {
        if (item < half_size) {
            sums[item] += sums[item + half_size];
        }
        MEET();
    }
    return sums[0];
}

// There is a loop for each distance, so that none has a branch.
void finish(WORK float *vector, int length, REFERENCE, __global float *out, __local float *sums) {
    MEET();
    float term = 0;
    if (distance == NO_DISTANCE) {
        EACH(i, length) {
            out[get_group_id(0) * length + i] = vector[i];
        }
    } else if (distance == L1) {
        EACH(i, length) {
            term += fabs(reference[i] - vector[i]);
        }
    } else if (distance == L2) {
        EACH(i, length) {
            term += (reference[i] - vector[i]) * (reference[i] - vector[i]);
        }
    } else if (distance == CHI_SQUARE) {
        EACH(i, length) {
            term += reference[i] * vector[i] / (reference[i] + vector[i] + 1e-20f);
        }
    } else if (distance == BHATTACHARYYA) {
        EACH(i, length) {
            term += sqrt(reference[i] * vector[i]);
        }
    } else {
        EACH(i, length) {
            term += reference[i] > 0 ? reference[i] * log((reference[i] + 0.001f) / (vector[i] + 0.001f)) : 0;
        }
    }
    float sum = total(term, sums);
    if (get_local_id(0) == 0 && distance != NO_DISTANCE) {
        out[get_group_id(0)] = distance == L2 ? sqrt(sum)
            : distance == CHI_SQUARE ? fmax(0.0f, 1 - 2 * sum)
            : distance == BHATTACHARYYA ? sqrt(fmax(0.0f, 1 - sum))
            : fmax(0.0f, sum);
    }
}

float between(__global const float *values, int corner, int across, int down, float dx, float dy) {
    float upper = (values[corner + across] - values[corner]) * dx + values[corner];
    float lower = (values[corner + down + across] - values[corner + down]) * dx + values[corner + down];
    return (lower - upper) * dy + upper;
}

float bilinear(__global const float *plane, int columns, int rows, float column, float row) {
    float x = WITHIN(column, 0.0f, columns - 1.01f);
    float y = WITHIN(row, 0.0f, rows - 1.01f);
    return between(plane, (int) y * columns + (int) x, 1, columns, x - (int) x, y - (int) y);
}

// The table holds the samples' weights, then where each map's bins start.
__kernel void histogram(PARTICLE, REFERENCE, __global const short *maps, int columns, int rows, int mapCount,
        __global const int *table, int side, float perSide, float leastRead) {
    float4 box = BOX(PLACE(4));
    WORK float *vector = OWN(shared, length);
    WORK int *counts = (WORK int *) vector;
    EACH(i, length) {
        counts[i] = 0;
    }
    MEET();
    float2 step = box.zw * perSide;
    float2 first = box.xy + 0.5f * (1 + step - box.zw);
    int read = 0;
    for (int m = 0; m < mapCount; m++) {
        __global const short *map = maps + m * rows * columns;
        WORK int *own = counts + table[side * side + m];
        EACH_OF(down, side, across, side) {
            int column = WITHIN((int) (first.x + across * step.x), 0, columns - 1);
            int row = WITHIN((int) (first.y + down * step.y), 0, rows - 1);
            int bin = map[row * columns + column];
            if (bin >= 0) {
                COUNT(own + bin, table[down * side + across]);
                read += table[down * side + across];
            }
        }
    }
    float all = total(read, sums);
    float perRead = all > leastRead ? 1 / all : 0;
    EACH(i, length) {
        vector[i] = counts[i] * perRead;
    }
    finish(vector, length, reference, distance, OUT, sums);
}

// The first half of the integral images. A work-item runs along one row for one bin.
__kernel void integrateRows(__global const float *votes, __global float *integral, int columns, int rows, int bins) {
#ifdef SERIAL
    __global float *point = integral + (get_global_id(0) + 1) * (columns + 1) * bins;
    EACH(bin, bins) {
        point[bin] = 0;
    }
    for (int cell = get_global_id(0) * columns, column = 0; column < columns; column++, cell++) {
        for (int bin = 0; bin < bins; bin++) {
            point[bins + bin] = point[bin];
        }
        point += bins;
        int lower = min((int) votes[cell], bins - 1);
        float upperShare = votes[rows * columns + cell] * (votes[cell] - lower);
        point[lower] += votes[rows * columns + cell] - upperShare;
        point[(lower + 1) % bins] += upperShare;
    }
    return;
#endif
    int bin = get_global_id(0) % bins;
    int row = get_global_id(0) / bins;
    if (row < rows) {
        __global float *line = integral + (row + 1) * (columns + 1) * bins + bin;
        float running = 0;
        line[0] = 0;
        for (int column = 0; column < columns; column++) {
            float position = votes[row * columns + column];
            float weight = votes[(rows + row) * columns + column];
            int lower = min((int) position, bins - 1);
            float upperShare = weight * (position - lower);
            running += (bin == lower ? weight - upperShare : 0) + (bin == (lower + 1) % bins ? upperShare : 0);
            line[(column + 1) * bins] = running;
        }
    }
}

__kernel void integrateColumns(__global float *integral, int rowLength, int rows) {
#ifdef SERIAL
    EACH(at, rowLength) {
        integral[at] = 0;
    }
    for (int at = rowLength; at < (rows + 1) * rowLength; at += rowLength) {
        EACH(i, rowLength) {
            integral[at + i] += integral[at - rowLength + i];
        }
    }
    return;
#endif
    int at = get_global_id(0);
    if (at < rowLength) {
        float running = 0;
        integral[at] = 0;
        for (int row = 1; row <= rows; row++) {
            running += integral[row * rowLength + at];
            integral[row * rowLength + at] = running;
        }
    }
}

float crossing(__global const float *integral, int columns, int bins, int bin, float x, float y) {
    int rowLength = (columns + 1) * bins;
    return between(integral, (int) y * rowLength + (int) x * bins + bin, bins, rowLength, x - (int) x, y - (int) y);
}

__kernel void cellGrid(PARTICLE, REFERENCE, __global const float *integral, int columns, int rows, int bins, int side,
        float perSide, int blocksAcross, float noise) {
    float4 box = BOX(PLACE(4));
    WORK float *vector = OWN(shared, length);
    float2 step = box.zw * perSide;
    float2 first = box.xy + 0.5f * (1 - box.zw);
    int blockSide = side / blocksAcross;
    int blockLength = blockSide * blockSide * bins;
    int lines = side + 1;
    // Each crossing of the cells' lines serves four cells. The crossings follow the vector.
    int described = side * side * bins;
    WORK float *restrict crossings = vector + described;
    EACH_OF(point, lines * lines, bin, bins) {
        float x = first.x + point % lines * step.x;
        float y = first.y + point / lines * step.y;
        crossings[point * bins + bin] =
                crossing(integral, columns, bins, bin, WITHIN(x, 0.0f, columns - 0.01f), WITHIN(y, 0.0f, rows - 0.01f));
    }
    MEET();
    float scale = side * side / (box.z * box.w);
    for (int block = 0; block < blocksAcross * blocksAcross; block++) {
        WORK float *own = vector + block * blockLength;
        WORK float *corner = crossings + (block / blocksAcross * lines + block % blocksAcross) * blockSide * bins;
        EACH_OF(row, blockSide, i, blockSide * bins) {
            int at = row * lines * bins + i;
            own[row * blockSide * bins + i] =
                    fabs((corner[at + lines * bins + bins] - corner[at + lines * bins]) - (corner[at + bins] - corner[at])) * scale;
        }
        MEET();
        float energy = 0;
        EACH(i, blockLength) {
            energy += own[i] * own[i];
        }
        energy = total(energy, sums);
        float factor = noise > 0 ? rsqrt(energy + noise * noise) : 1;
        EACH(i, blockLength) {
            own[i] *= factor;
        }
    }
    finish(vector, described, reference, distance, OUT, sums);
}

// The noise is 0 for a template that is not normalised.
__kernel void sampledTemplate(PARTICLE, REFERENCE, __global const float *planes, int columns, int rows,
        __global const float *points, int count, float noise) {
    float4 box = BOX(PLACE(4));
    WORK float *vector = OWN(shared, length);
    EACH_OF(plane, length / count, p, count) {
        vector[plane * count + p] =
                bilinear(planes + plane * columns * rows, columns, rows, points[p] * box.z + box.x, points[count + p] * box.w + box.y);
    }
    MEET();
    float sum = 0;
    EACH(i, length) {
        sum += vector[i];
    }
    float mean = total(sum, sums) / length;
    float energy = 0;
    EACH(i, length) {
        energy += (vector[i] - mean) * (vector[i] - mean);
    }
    energy = total(energy, sums);
    float less = noise > 0 ? mean : 0;
    float factor = noise > 0 ? rsqrt(energy + length * noise * noise) : 1;
    EACH(i, length) {
        vector[i] = (vector[i] - less) * factor;
    }
    finish(vector, length, reference, distance, OUT, sums);
}

// The points are all x, all y and all expected values. The work holds each point's level, then the levels' counts.
__kernel void pointErrors(PARTICLE, __global const float *plane, int columns, int rows, __global const float *points,
        int count, float rank, float perUnit) {
    float4 box = BOX(PLACE(4));
    WORK int *levels = (WORK int *) OWN(shared, length);
    WORK int *counts = levels + count;
    int last = length - count - 1;
    EACH(i, last + 1) {
        counts[i] = 0;
    }
    EACH(p, count) {
        float value = bilinear(plane, columns, rows, points[p] * box.z + box.x, points[count + p] * box.w + box.y);
        int level = NEAREST(fabs(value - points[2 * count + p]) * perUnit - 0.5f);
        levels[p] = WITHIN(level, 0, last);
    }
    MEET();
    EACH(p, count) {
        COUNT(counts + levels[p], 1);
    }
    MEET();
    if (get_local_id(0) == 0) {
        float wanted = rank * count;
        int level = 0;
        while (level < last && wanted > counts[level]) {
            wanted -= counts[level++];
        }
        OUT[get_group_id(0)] = (level + wanted / counts[level]) / perUnit;
    }
}

float combine(__global const float *points, int count, float3 factors) {
    return points[0] * factors.x + points[count] * factors.y + points[2 * count] * factors.z;
}

// The points are their positions, their normals and their expected values. The work holds values, then weights.
__kernel void surfaceErrors(PARTICLE, __global const float *plane, int columns, int rows, __global const float *points,
        float scale, float mostGain, float unseen, float fullFacing) {
    __global const float *face = PLACE(13);
    float4 box = BOX(face);
    float3 sides = (float3) (face[2], face[3], face[2]);
    float3 across = vload3(0, face + 4) * (sides * perX);
    float3 down = vload3(1, face + 4) * (sides * perY);
    float3 facing = vload3(2, face + 4) / fullFacing;
    WORK float *work = OWN(shared, length);
    int count = length / 2;
    __global const float *expected = points + 6 * count;
    float cross = 0;
    float squares = 0;
    EACH(p, count) {
        int column = NEAREST(combine(points + p, count, across) + box.x);
        int row = NEAREST(combine(points + p, count, down) + box.y);
        float weight = combine(points + 3 * count + p, count, facing);
        work[p] = plane[WITHIN(row, 0, rows - 1) * columns + WITHIN(column, 0, columns - 1)];
        work[count + p] = WITHIN(weight, 0.0f, 1.0f);
        cross += work[count + p] * expected[p] * work[p];
        squares += work[count + p] * expected[p] * expected[p];
    }
    cross = total(cross, sums);
    float gain = clamp(cross / (total(squares, sums) + 1e-20f), 1 / mostGain, mostGain);
    float error = 0;
    EACH(p, count) {
        float residual = work[p] / gain - expected[p];
        error += work[count + p] * (residual * residual / (residual * residual + scale * scale) - unseen);
    }
    error = total(error, sums);
    if (get_local_id(0) == 0) {
        OUT[get_group_id(0)] = unseen + error / count;
    }
}

// As Plane.at, whose cells have their middles at halves.
float valueAt(__global const float *plane, int columns, int rows, float2 at) {
    return bilinear(plane, columns, rows, at.x > columns - 0.51f ? columns : at.x - 0.5f, at.y > rows - 0.51f ? rows : at.y - 0.5f);
}

bool isEdge(float change, float polarity, float threshold) {
    return (polarity == 0 ? fabs(change) : polarity * change) >= threshold;
}

// The contour is its points, its steps, its polarities and its costs.
__kernel void contourErrors(PARTICLE, __global const float *plane, int columns, int rows, __global const float *contour,
        int count, int reach, float threshold) {
    __global const float *ellipse = PLACE(6);
    float4 box = BOX(ellipse);
    float2 centre = box.xy;
    float2 across = (float2) (box.z * ellipse[4], ellipse[5] * ellipse[3] * perX);
    float2 down = (float2) (-ellipse[5] * ellipse[2] * perY, ellipse[4] * box.w);
    float cost = 0;
    EACH(n, count) {
        float2 point = vload2(n, contour);
        float2 line = vload2(count + n, contour);
        float2 at = (float2) (point.x * across.x + point.y * across.y, point.x * down.x + point.y * down.y) + centre + 0.5f;
        float2 step = (float2) (line.x * across.x + line.y * across.y, line.x * down.x + line.y * down.y);
        float polarity = contour[4 * count + n];
        float behind = valueAt(plane, columns, rows, at - 0.5f * step);
        float ahead = valueAt(plane, columns, rows, at + 0.5f * step);
        int steps = 0;
        for (bool found = isEdge(ahead - behind, polarity, threshold); !found && ++steps <= reach;) {
            float furtherBehind = valueAt(plane, columns, rows, at - (steps + 0.5f) * step);
            float furtherAhead = valueAt(plane, columns, rows, at + (steps + 0.5f) * step);
            found = isEdge(furtherAhead - ahead, polarity, threshold) || isEdge(behind - furtherBehind, polarity, threshold);
            behind = furtherBehind;
            ahead = furtherAhead;
        }
        cost += contour[5 * count + steps];
    }
    cost = total(cost, sums);
    if (get_local_id(0) == 0) {
        OUT[get_group_id(0)] = cost / count;
    }
}
