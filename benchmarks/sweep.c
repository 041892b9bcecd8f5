/*
 * The baseline in C: Gragg and Harrod's update, one serial sweep for each of n Chebyshev nodes of equal weight. That is
 * only the last part of a solve, with no second precision and no check.
 *
 *     cc -O3 sweep.c -lmpfr -lgmp -lm -o sweep && ./sweep N [DIGITS]
 *
 * Without digits it runs in doubles. It prints the seconds of the sweeps, and the largest error of a gamma.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include <mpfr.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double) time.tv_sec + 1e-9 * (double) time.tv_nsec;
}

/* These nodes are a Gauss rule, so they give back Chebyshev's own recurrence. */
static double true_gamma(int k) {
    return k == 1 ? 0.5 : 0.25;
}

static void in_doubles(int n) {
    double *beta = calloc(n, sizeof *beta);
    double *gamma = calloc(n, sizeof *gamma);
    for (int j = 0; j < n; j++) {
        beta[j] = -cos(M_PI * (j + 0.5) / n);
    }
    double start = now();
    for (int j = 0; j < n; j++) {
        double node = beta[j], p = 1, c = 1, t = 0;
        for (int k = 0; k <= j; k++) {
            double g = gamma[k], r = g + p, s = p / r;
            gamma[k] = c * r;
            c = g / r;
            double u = s * (beta[k] - node) - c * t;
            beta[k] -= u - t;
            t = u;
            p = u * u / s;
        }
    }
    double seconds = now() - start, error = 0;
    for (int k = 1; k < n; k++) {
        double miss = fabs(gamma[k] - true_gamma(k));
        error = miss <= error ? error : miss;
    }
    printf("%f %e\n", seconds, error);
    free(beta);
    free(gamma);
}

static void in_mpfr(int n, int digits) {
    const mpfr_rnd_t nearest = MPFR_RNDN;
    mpfr_set_default_prec((mpfr_prec_t) ceil(digits * log2(10)));
    mpfr_t *beta = calloc(n, sizeof *beta);
    mpfr_t *gamma = calloc(n, sizeof *gamma);
    mpfr_t node, p, c, t, r, s, u;
    mpfr_inits(node, p, c, t, r, s, u, (mpfr_ptr) NULL);
    for (int j = 0; j < n; j++) {
        mpfr_init_set_ui(gamma[j], 0, nearest);
        mpfr_init_set_ui(beta[j], 2 * (n - j) - 1, nearest);
        mpfr_cosu(beta[j], beta[j], 4 * n, nearest);
    }
    double start = now();
    for (int j = 0; j < n; j++) {
        mpfr_set(node, beta[j], nearest);
        mpfr_set_ui(p, 1, nearest);
        mpfr_set_ui(c, 1, nearest);
        mpfr_set_ui(t, 0, nearest);
        for (int k = 0; k <= j; k++) {
            mpfr_add(r, gamma[k], p, nearest);
            mpfr_div(s, p, r, nearest);
            mpfr_mul(u, c, r, nearest);
            mpfr_div(c, gamma[k], r, nearest);
            mpfr_swap(gamma[k], u);
            mpfr_sub(u, beta[k], node, nearest);
            mpfr_mul(u, s, u, nearest);
            mpfr_mul(r, c, t, nearest);
            mpfr_sub(u, u, r, nearest);
            mpfr_sub(r, u, t, nearest);
            mpfr_sub(beta[k], beta[k], r, nearest);
            mpfr_swap(t, u);
            mpfr_sqr(p, t, nearest);
            mpfr_div(p, p, s, nearest);
        }
    }
    double seconds = now() - start;
    mpfr_set_ui(r, 0, nearest);
    for (int k = 1; k < n; k++) {
        mpfr_sub_d(u, gamma[k], true_gamma(k), nearest);
        if (!mpfr_number_p(u) || mpfr_cmpabs(u, r) > 0) {
            mpfr_abs(r, u, nearest);
        }
    }
    mpfr_printf("%f %.1Re\n", seconds, r);
    free(beta);
    free(gamma);
}

int main(int count, char **arguments) {
    if (count < 2 || count > 3 || atoi(arguments[1]) < 1 || (count == 3 && atoi(arguments[2]) < 1)) {
        fputs("usage: sweep N [DIGITS]\n", stderr);
        return 2;
    }
    if (count == 2) {
        in_doubles(atoi(arguments[1]));
    } else {
        in_mpfr(atoi(arguments[1]), atoi(arguments[2]));
    }
    return 0;
}
