// The tip deflection of a web-tapered steel cantilever, for many root depths in one call (kN, m).
#include <haunch.h>

#include <array>
#include <cstdio>
#include <vector>

int main()
{
    const double L = 6;
    const std::vector<double> root_depths = {0.3, 0.45, 0.6, 0.9};

    haunch_segment web = haunch_i_shape(L, 200e6, haunch_linear(0.3, 0.3), haunch_constant(0.2), haunch_constant(0.012),
                                        haunch_constant(0.006), 77e6);
    web.values[HAUNCH_I_SHAPE_H_START] = haunch_array(root_depths.data(), 1);
    const haunch_load tip = haunch_point(-20, L);
    const haunch_member member = {&web, 1, &tip, 1, HAUNCH_HINGE_NONE};

    std::vector<std::array<double, 6>> results(root_depths.size());
    haunch_error error;
    const int status = haunch_response_bulk(&member, HAUNCH_FIXED, HAUNCH_FREE, haunch_number(L), HAUNCH_LEFT,
                                            results.size(), results[0].data(), &error);
    if (status != HAUNCH_OK) {
        std::fprintf(stderr, "member %zu: %s %s\n", error.index, error.argument, error.reason);
        return 1;
    }
    for (std::size_t i = 0; i < results.size(); i++)
        std::printf("root depth %.2f: tip deflection %.9f\n", root_depths[i], results[i][0]);
}
