// The likelihood primitives in OpenCL C 1.2. A work-group scores one particle, and its size is a power of two.
// The host gives each particle's place in cells (CellSpace), so no kernel divides or takes a sine before it picks a cell.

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

#define EACH(i, count) for (int i = get_local_id(0); i < (count); i += get_local_size(0))
#define MEET() barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE)
#define PARTICLE __global const float *places, __global float *out, WORK float *shared, __local float *sums, int length
#define REFERENCE __global const float *reference, int distance

// The ordinals of Distance. Without one, the vector itself is the result.
enum { NO_DISTANCE = -1, L1, L2, CHI_SQUARE, BHATTACHARYYA, KULLBACK_LEIBLER };

// The sum of all work-items' terms. It also makes their earlier writes visible.
float total(float term, __local float *sums) {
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

// A work-item must have written the entries that EACH gives it.
void finish(WORK float *vector, int length, REFERENCE, __global float *out, __local float *sums) {
    float term = 0;
    EACH(i, length) {
        float q = vector[i];
        if (distance == NO_DISTANCE) {
            out[get_group_id(0) * length + i] = q;
        } else {
            float p = reference[i];
            term += distance == L1 ? fabs(p - q)
                : distance == L2 ? (p - q) * (p - q)
                : distance == CHI_SQUARE ? p * q / (p + q + 1e-20f)
                : distance == BHATTACHARYYA ? sqrt(p * q)
                : p > 0 ? p * log((p + 0.001f) / (q + 0.001f)) : 0;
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

float between(__global const float *corner, int across, int down, float dx, float dy) {
    float upper = (corner[across] - corner[0]) * dx + corner[0];
    float lower = (corner[down + across] - corner[down]) * dx + corner[down];
    return (lower - upper) * dy + upper;
}

float bilinear(__global const float *plane, int columns, int rows, float column, float row) {
    float x = clamp(column, 0.0f, columns - 1.01f);
    float y = clamp(row, 0.0f, rows - 1.01f);
    return between(plane + (int) y * columns + (int) x, 1, columns, x - (int) x, y - (int) y);
}

// The table holds the samples' weights, then where each map's bins start.
__kernel void histogram(PARTICLE, REFERENCE, __global const short *maps, int columns, int rows, int mapCount,
        __global const int *table, int side, float perSide, float leastRead) {
    float4 box = vload4(get_group_id(0), places);
    WORK float *vector = OWN(shared, length);
    WORK int *counts = (WORK int *) vector;
    EACH(i, length) {
        counts[i] = 0;
    }
    MEET();
    float2 step = box.zw * perSide;
    float2 first = box.xy + 0.5f * (1 + step - box.zw);
    float read = 0;
    EACH(i, side * side) {
        int column = clamp((int) (first.x + i % side * step.x), 0, columns - 1);
        int row = clamp((int) (first.y + i / side * step.y), 0, rows - 1);
        for (int m = 0; m < mapCount; m++) {
            int bin = maps[(m * rows + row) * columns + column];
            if (bin >= 0) {
                atomic_add(counts + table[side * side + m] + bin, table[i]);
                read += table[i];
            }
        }
    }
    read = total(read, sums);
    EACH(i, length) {
        vector[i] = read > leastRead ? counts[i] / read : 0;
    }
    finish(vector, length, reference, distance, out, sums);
}

// The first half of the integral images. A work-item runs along one row for one bin.
__kernel void integrateRows(__global const float *votes, __global float *integral, int columns, int rows, int bins) {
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

float crossing(__global const float *integral, int columns, int bins, float x, float y) {
    int rowLength = (columns + 1) * bins;
    return between(integral + (int) y * rowLength + (int) x * bins, bins, rowLength, x - (int) x, y - (int) y);
}

__kernel void cellGrid(PARTICLE, REFERENCE, __global const float *integral, int columns, int rows, int bins, int side,
        float perSide, int blocksAcross, float noise) {
    float4 box = vload4(get_group_id(0), places);
    WORK float *vector = OWN(shared, length);
    float2 step = box.zw * perSide;
    float2 first = box.xy + 0.5f * (1 - box.zw);
    float2 most = (float2) (columns - 0.01f, rows - 0.01f);
    int blockSide = side / blocksAcross;
    int blockLength = blockSide * blockSide * bins;
    for (int block = 0; block < blocksAcross * blocksAcross; block++) {
        WORK float *own = vector + block * blockLength;
        float energy = 0;
        EACH(i, blockLength) {
            float2 cell = (float2) (block % blocksAcross * blockSide + i / bins % blockSide,
                    block / blocksAcross * blockSide + i / bins / blockSide);
            float2 from = clamp(first + cell * step, (float2) 0, most);
            float2 to = clamp(first + (cell + 1) * step, (float2) 0, most);
            __global const float *image = integral + i % bins;
            float lower = crossing(image, columns, bins, to.x, to.y) - crossing(image, columns, bins, from.x, to.y);
            float upper = crossing(image, columns, bins, to.x, from.y) - crossing(image, columns, bins, from.x, from.y);
            own[i] = fabs(lower - upper) * (side * side / (box.z * box.w));
            energy += own[i] * own[i];
        }
        energy = total(energy, sums);
        EACH(i, blockLength) {
            own[i] *= noise > 0 ? rsqrt(energy + noise * noise) : 1;
        }
    }
    MEET();
    finish(vector, length, reference, distance, out, sums);
}

// The noise is 0 for a template that is not normalised.
__kernel void sampledTemplate(PARTICLE, REFERENCE, __global const float *planes, int columns, int rows,
        __global const float *points, int count, float noise) {
    float4 box = vload4(get_group_id(0), places);
    WORK float *vector = OWN(shared, length);
    float sum = 0;
    EACH(i, length) {
        vector[i] = bilinear(planes + i / count * columns * rows, columns, rows,
                points[i % count] * box.z + box.x, points[count + i % count] * box.w + box.y);
        sum += vector[i];
    }
    float mean = total(sum, sums) / length;
    float energy = 0;
    EACH(i, length) {
        energy += (vector[i] - mean) * (vector[i] - mean);
    }
    energy = total(energy, sums);
    EACH(i, length) {
        vector[i] = noise > 0 ? (vector[i] - mean) * rsqrt(energy + length * noise * noise) : vector[i];
    }
    finish(vector, length, reference, distance, out, sums);
}

// The points are all x, all y and all expected values. The length is the number of levels.
__kernel void pointErrors(PARTICLE, __global const float *plane, int columns, int rows, __global const float *points,
        int count, float rank, float perUnit) {
    float4 box = vload4(get_group_id(0), places);
    WORK int *counts = (WORK int *) OWN(shared, length);
    EACH(i, length) {
        counts[i] = 0;
    }
    MEET();
    EACH(p, count) {
        float value = bilinear(plane, columns, rows, points[p] * box.z + box.x, points[count + p] * box.w + box.y);
        atomic_inc(counts + clamp((int) rint(fabs(value - points[2 * count + p]) * perUnit - 0.5f), 0, length - 1));
    }
    MEET();
    if (get_local_id(0) == 0) {
        float wanted = rank * count;
        int level = 0;
        while (level < length - 1 && wanted > counts[level]) {
            wanted -= counts[level++];
        }
        out[get_group_id(0)] = (level + wanted / counts[level]) / perUnit;
    }
}

float combine(__global const float *points, int count, __global const float *factors) {
    return points[0] * factors[0] + points[count] * factors[1] + points[2 * count] * factors[2];
}

// The points are their positions, their normals and their expected values. The work holds values, then weights.
__kernel void surfaceErrors(PARTICLE, __global const float *plane, int columns, int rows, __global const float *points,
        float scale, float mostGain, float unseen) {
    __global const float *face = places + 11 * get_group_id(0);
    WORK float *work = OWN(shared, length);
    int count = length / 2;
    __global const float *expected = points + 6 * count;
    float cross = 0;
    float squares = 0;
    EACH(p, count) {
        int column = clamp((int) rint(combine(points + p, count, face) + face[9]), 0, columns - 1);
        int row = clamp((int) rint(combine(points + p, count, face + 3) + face[10]), 0, rows - 1);
        work[p] = plane[row * columns + column];
        work[count + p] = clamp(combine(points + 3 * count + p, count, face + 6), 0.0f, 1.0f);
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
        out[get_group_id(0)] = unseen + error / count;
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
    float2 centre = vload2(3 * get_group_id(0), places);
    float2 across = vload2(3 * get_group_id(0) + 1, places);
    float2 down = vload2(3 * get_group_id(0) + 2, places);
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
        out[get_group_id(0)] = cost / count;
    }
}
