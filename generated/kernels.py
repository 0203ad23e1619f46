"""Every haunch kernel in NumPy. This module needs nothing else from the package.

Generated from templates/kernels.py.j2 by `make regenerate`. Do not edit.

A flat kernel takes numbers or arrays and returns its results by name. A stage of the general member takes
the dictionary of slots first, and updates it.
"""

import functools
import math

import numpy as np

RULES = (
    None,
    ('BAD_VALUE', 'h', 'must be positive (1e-15 to 1e15); a section cannot taper to zero'),
    ('BAD_SECTION', 'h', 'the parabola through these values dips to zero or below; a section cannot taper to zero'),
    ('OUT_OF_RANGE', 'h', 'tapers almost to zero: it may vary by a factor of 1,000 at most along one segment'),
    ('BAD_VALUE', 'L', 'must be positive (1e-15 to 1e15)'),
    ('BAD_VALUE', 'E', 'must be positive and finite (1e-40 to 1e40)'),
    ('BAD_VALUE', 'b', 'must be positive (1e-15 to 1e15); a section cannot taper to zero'),
    ('BAD_SECTION', 'b', 'the parabola through these values dips to zero or below; a section cannot taper to zero'),
    ('OUT_OF_RANGE', 'b', 'tapers almost to zero: it may vary by a factor of 1,000 at most along one segment'),
    ('BAD_VALUE', 'b', 'must be positive (1e-15 to 1e15)'),
    ('BAD_VALUE', 'w', 'must be a finite number (at most 1e40 in size)'),
    ('BAD_VALUE', 'G', 'must be positive (at least 1e-40)'),
    ('BAD_VALUE', 'EI', 'must be positive and finite (1e-40 to 1e40)'),
    ('BAD_VALUE', 'EA', 'must be positive and finite (1e-40 to 1e40)'),
    ('BAD_VALUE', 'GAs', 'must be positive (at least 1e-40)'),
    ('BAD_VALUE', 'P', 'must be a finite number (at most 1e40 in size)'),
    ('BAD_POSITION', 'a', 'must lie on the member, from 0 to its length'),
    ('BAD_VALUE', 'M', 'must be a finite number (at most 1e40 in size)'),
    ('BAD_POSITION', 'b', 'must lie on the member, from 0 to its length'),
    ('BAD_POSITION', 'a, b', 'a must not lie beyond b'),
    ('BAD_VALUE', 'w1', 'must be a finite number (at most 1e40 in size)'),
    ('BAD_VALUE', 'w2', 'must be a finite number (at most 1e40 in size)'),
    ('BAD_POSITION', 'a', "must not exceed half the member's length"),
    ('BAD_VALUE', 'L', 'must be zero or positive (up to 1e15)'),
    ('BAD_VALUE', 'L', 'the total length must be positive (1e-15 to 1e15)'),
    ('RIGID', '', 'has a rigid segment, and the Hermite form needs a finite EI throughout'),
    ('RIGID', '', 'needs EA throughout for the Hermite form'),
    ('RIGID', '', 'is rigid from end to end: at least one segment needs a length and a finite EI'),
    ('OUT_OF_RANGE', '', 'bends almost only at one point (its flexibility spreads over less than 0.0001 of its length); split it there, or use a hinge'),
    ('RIGID', '', 'is inextensible, so holding it against an imposed strain takes an infinite force: give EA'),
    ('RIGID', '', 'is inextensible, so its axial stiffness is infinite: give EA'),
    ('BAD_POSITION', 'x', 'must lie on the member, from 0 to its length'),
    ('OUT_OF_RANGE', '', 'bends almost only at one point (its flexibility spreads over less than 0.001 of its length); split it there, or use a hinge'),
    ('BAD_VALUE', 'EI', 'must be positive (at least 1e-40)'),
    ('BAD_VALUE', 'EA', 'must be positive (at least 1e-40)'),
    ('UNSUPPORTED_LOAD', '', 'has no area, so it cannot take SelfWeight'),
    ('UNSUPPORTED_LOAD', '', 'has no depth, so it cannot take Thermal with a difference through the depth; use Curvature'),
    ('BAD_VALUE', 'n', 'must be from 1 to 4'),
    ('BAD_VALUE', 'EI', 'must be positive (at least 1e-40); a section cannot taper to zero'),
    ('OUT_OF_RANGE', 'EI', 'tapers almost to zero: it may vary by a factor of 1,000,000 at most along one segment'),
    ('BAD_VALUE', 'EA', 'must be positive (at least 1e-40); a section cannot taper to zero'),
    ('OUT_OF_RANGE', 'EA', 'tapers almost to zero: it may vary by a factor of 1,000,000 at most along one segment'),
    ('BAD_VALUE', 'GAs', 'must be positive (at least 1e-40); a section cannot taper to zero'),
    ('OUT_OF_RANGE', 'GAs', 'tapers almost to zero: it may vary by a factor of 1,000,000 at most along one segment'),
    ('BAD_VALUE', 'h', 'must be positive (1e-15 to 1e15)'),
    ('BAD_VALUE', 'bf', 'must be positive (1e-15 to 1e15)'),
    ('BAD_VALUE', 'tf', 'must be positive (1e-15 to 1e15)'),
    ('BAD_VALUE', 'tw', 'must be positive (1e-15 to 1e15)'),
    ('BAD_SECTION', 'h, tf', 'the depth must exceed the two flange thicknesses'),
    ('BAD_SECTION', 'bf, tw', 'the web must not be wider than the flanges'),
    ('BAD_VALUE', 'bf', 'must be positive (1e-15 to 1e15); a section cannot taper to zero'),
    ('BAD_SECTION', 'bf', 'the parabola through these values dips to zero or below; a section cannot taper to zero'),
    ('OUT_OF_RANGE', 'bf', 'tapers almost to zero: it may vary by a factor of 1,000 at most along one segment'),
    ('BAD_VALUE', 'tf', 'must be positive (1e-15 to 1e15); a section cannot taper to zero'),
    ('BAD_SECTION', 'tf', 'the parabola through these values dips to zero or below; a section cannot taper to zero'),
    ('OUT_OF_RANGE', 'tf', 'tapers almost to zero: it may vary by a factor of 1,000 at most along one segment'),
    ('BAD_VALUE', 'tw', 'must be positive (1e-15 to 1e15); a section cannot taper to zero'),
    ('BAD_SECTION', 'tw', 'the parabola through these values dips to zero or below; a section cannot taper to zero'),
    ('OUT_OF_RANGE', 'tw', 'tapers almost to zero: it may vary by a factor of 1,000 at most along one segment'),
    ('BAD_VALUE', 'd', 'must be positive (1e-15 to 1e15)'),
    ('BAD_VALUE', 'd', 'must be positive (1e-15 to 1e15); a section cannot taper to zero'),
    ('OUT_OF_RANGE', 'd', 'tapers almost to zero: it may vary by a factor of 1,000 at most along one segment'),
    ('BAD_SECTION', 'd', 'the parabola through these values dips to zero or below; a section cannot taper to zero'),
    ('BAD_VALUE', 't', 'must be positive (1e-15 to 1e15)'),
    ('BAD_SECTION', 'd, t', 'the diameter must exceed twice the wall thickness'),
    ('BAD_VALUE', 't', 'must be positive (1e-15 to 1e15); a section cannot taper to zero'),
    ('BAD_SECTION', 't', 'the parabola through these values dips to zero or below; a section cannot taper to zero'),
    ('OUT_OF_RANGE', 't', 'tapers almost to zero: it may vary by a factor of 1,000 at most along one segment'),
    ('BAD_VALUE', 'along', 'must be a finite number (at most 1e40 in size)'),
    ('BAD_VALUE', 'across', 'must be a finite number (at most 1e40 in size)'),
    ('BAD_VALUE', 'unit_weight', 'must be zero or positive (up to 1e40)'),
    ('BAD_VALUE', 'alpha', 'must be a finite number (at most 1e40 in size)'),
    ('BAD_VALUE', 'top', 'must be a finite number (at most 1e40 in size)'),
    ('BAD_VALUE', 'bottom', 'must be a finite number (at most 1e40 in size)'),
    ('BAD_VALUE', 'kappa', 'must be a finite number (at most 1e40 in size)'),
)

choose, lesser, greater, magnitude, square = np.where, np.minimum, np.maximum, np.abs, np.square
root, cube_root, power, logarithm = np.sqrt, np.cbrt, np.power, np.log
reciprocal = quick_reciprocal = np.reciprocal


class DomainError(ValueError):
    """Arguments that break a rule. `index` counts through the flattened arrays."""

    def __init__(self, rule, index):
        super().__init__(rule, index)
        self.rule, self.index = rule, index
        self.status, self.argument, self.reason = RULES[rule]

    def __str__(self):
        return f"{self.argument} {self.reason} (first at index {self.index})"


def require(holds, rule):
    if not np.all(holds):
        raise DomainError(rule, int(np.argmin(holds)))


def _kernel(function):
    def as_array(value):
        return value if isinstance(value, dict) else np.asarray(value, dtype=np.float64)

    @functools.wraps(function)
    def call(*values, **named):
        # The unused side of a choice may be infinite or NaN.
        with np.errstate(all="ignore"):
            return function(*map(as_array, values), **{name: as_array(value) for name, value in named.items()})

    return call


def atanh_tail_0(u):
    numerator = 4.122660995091583 + u*(800.102598645755 + u*(32654.916954407716 + u*(452370.0294813192 + u*(2529639.6423662445 + u*(6061926.033688858 + u*(6140899.208219008 + u*(2390456.8298451453 + u*(277917.05307365063 + 4147.50035914138*u))))))))
    denominator = 1.0 + u*(266.1015427042043 + u*(13672.864623167237 + u*(234021.45134484535 + u*(1624401.7620054036 + u*(4938078.459481524 + u*(6622350.245874285 + u*(3694903.554688875 + u*(729910.990172263 + 33209.009514348174*u))))))))
    moderate = (u >= 0.125)
    fitted = numerator/denominator
    if np.all(moderate):
        return fitted
    return choose(moderate, fitted, 0.5*power(1.0 - u, -0.5)*logarithm(power(u, -1.0)*square(1.0 + root(1.0 - u))))


def atanh_tail_1(u):
    numerator = 3.1490336108881665 + u*(577.4688749859905 + u*(22668.031115550104 + u*(303692.95462569187 + u*(1643504.2467709945 + u*(3798328.981090237 + u*(3673764.585395044 + u*(1329513.7867937696 + u*(130722.14733431127 + 301.4755955206077*u))))))))
    denominator = 1.0 + u*(281.84565929518465 + u*(15508.531681938819 + u*(288252.04226158606 + u*(2212456.271382063 + u*(7619717.783510318 + u*(11978060.88169185 + u*(8245515.368295796 + u*(2189848.118395439 + 159588.63701085869*u))))))))
    moderate = (u >= 0.125)
    fitted = numerator/denominator
    if np.all(moderate):
        return fitted
    return choose(moderate, fitted, power(1.0 - u, -1.5)*(0.5*logarithm(power(u, -1.0)*square(1.0 + root(1.0 - u))) - root(1.0 - u)))


def atanh_tail_2(u):
    numerator = 2.83977549622218 + u*(520.4112616801269 + u*(20652.403528093113 + u*(282184.30338581844 + u*(1572564.5559130616 + u*(3790066.4658159125 + u*(3892976.112177899 + u*(1539192.850449507 + u*(172880.93110562075 + 57.269468318090695*u))))))))
    denominator = 1.0 + u*(296.9411821455369 + u*(17373.66846928965 + u*(347294.164930036 + u*(2908161.2750256085 + u*(11130360.065283684 + u*(19927656.327630036 + u*(16169768.717021367 + u*(5329285.331878829 + 525293.2229860387*u))))))))
    moderate = (u >= 0.125)
    fitted = numerator/denominator
    if np.all(moderate):
        return fitted
    return choose(moderate, fitted, power(1.0 - u, -2.5)*(0.5*logarithm(power(u, -1.0)*square(1.0 + root(1.0 - u))) - root(1.0 - u) - 0.3333333333333333*power(1.0 - u, 1.5)))


def atanh_tail_3(u):
    numerator = 2.66198102335985 + u*(494.002168650852 + u*(20055.38827080261 + u*(282999.0271208178 + u*(1647595.5173208606 + u*(4213222.970944575 + u*(4695175.399827417 + u*(2083461.755088392 + u*(277370.07693666656 + 16.04775058680109*u))))))))
    denominator = 1.0 + u*(311.50650520908783 + u*(19270.70805959813 + u*(411186.82592794974 + u*(3718386.8533912655 + u*(15594090.66895675 + u*(31168958.96746707 + u*(28942437.389908265 + u*(11299069.808959965 + 1389036.2026924721*u))))))))
    moderate = (u >= 0.125)
    fitted = numerator/denominator
    if np.all(moderate):
        return fitted
    return choose(moderate, fitted, power(1.0 - u, -3.5)*(0.5*logarithm(power(u, -1.0)*square(1.0 + root(1.0 - u))) - root(1.0 - u) - 0.3333333333333333*power(1.0 - u, 1.5) - 0.2*power(1.0 - u, 2.5)))


@_kernel
def ag_terms(h_start, h_mid, h_end):
    """The terms A to G of a parabolic depth cubed: h^3 = A + B xi + ... + G xi^6, with xi = x/L. (12 additions, 28 multiplications, 0 divisions)"""
    tmp0 = -h_start
    rise_end = h_end + tmp0
    rise_mid = h_mid + tmp0
    tmp1 = -4.0*rise_mid
    p = 2.0*rise_end + tmp1
    q = rise_end + tmp1
    tmp2 = 0.5*h_end + 0.5*h_start - 2.0*h_mid
    control = -tmp2
    least = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid)
    margin = -least - tmp0
    margin_2 = h_end - least
    control_2 = -least - tmp2
    tmp3 = 3.0*square(h_start)
    tmp4 = square(q)
    tmp5 = 3.0*h_start
    tmp6 = square(p)
    require((h_end >= 1e-15) & (h_mid >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_mid <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((h_end > 0.0) & (h_start > 0.0) & ((control >= 0.0) | (h_end*h_start > square(control))), 2)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 3)
    return {
        "A": (h_start*square(h_start)),
        "B": -q*tmp3,
        "C": p*tmp3 + tmp4*tmp5,
        "D": -(q*square(q)) - 6.0*h_start*p*q,
        "E": tmp5*tmp6 + 3.0*p*tmp4,
        "F": -3.0*q*tmp6,
        "G": (p*square(p)),
    }


@_kernel
def hermite_rectangle(L, E, b_start, b_mid, b_end, h_start, h_mid, h_end):
    """The A-G Hermite stiffness of a Rectangle with parabolic dimensions: an upper bound. (50 additions, 97 multiplications, 1 divisions)"""
    tmp1 = 0.5*b_start
    tmp0 = 0.5*b_end
    b_1 = tmp0 - tmp1
    tmp2 = tmp0 + tmp1
    b_2 = tmp2 - b_mid
    tmp4 = 0.5*h_start
    tmp3 = 0.5*h_end
    h_1 = tmp3 - tmp4
    tmp5 = tmp3 + tmp4
    h_2 = tmp5 - h_mid
    EA_0 = b_mid*h_mid
    EA_2 = b_mid*h_2 + h_mid*b_2 + b_1*h_1
    EA_4 = b_2*h_2
    tmp6 = E*L
    S_EA_0 = 0.5*(2.0*EA_0 + 0.6666666666666666*EA_2 + 0.4*EA_4)*tmp6
    h3_0 = (h_mid*square(h_mid))
    tmp7 = 3.0*square(h_mid)
    h3_1 = h_1*tmp7
    tmp8 = square(h_1)
    tmp9 = 3.0*h_mid
    h3_2 = h_2*tmp7 + tmp8*tmp9
    h3_3 = (h_1*square(h_1)) + 6.0*h_mid*h_1*h_2
    tmp10 = square(h_2)
    h3_4 = tmp10*tmp9 + 3.0*h_2*tmp8
    h3_5 = 3.0*h_1*tmp10
    h3_6 = (h_2*square(h_2))
    EI_0 = b_mid*h3_0
    EI_1 = b_mid*h3_1 + b_1*h3_0
    EI_2 = b_mid*h3_2 + b_1*h3_1 + b_2*h3_0
    EI_3 = b_mid*h3_3 + b_1*h3_2 + b_2*h3_1
    EI_4 = b_mid*h3_4 + b_1*h3_3 + b_2*h3_2
    EI_5 = b_mid*h3_5 + b_1*h3_4 + b_2*h3_3
    EI_6 = b_mid*h3_6 + b_1*h3_5 + b_2*h3_4
    EI_7 = b_1*h3_6 + b_2*h3_5
    EI_8 = b_2*h3_6
    tmp11 = 0.041666666666666664*tmp6
    S_EI_0 = (2.0*EI_0 + 0.6666666666666666*EI_2 + 0.4*EI_4 + 0.2857142857142857*EI_6 + 0.2222222222222222*EI_8)*tmp11
    S_EI_1 = (0.6666666666666666*EI_1 + 0.4*EI_3 + 0.2857142857142857*EI_5 + 0.2222222222222222*EI_7)*tmp11
    S_EI_2 = (0.6666666666666666*EI_0 + 0.4*EI_2 + 0.2857142857142857*EI_4 + 0.2222222222222222*EI_6 + 0.18181818181818182*EI_8)*tmp11
    tmp12 = tmp2 - 2.0*b_mid
    control = -tmp12
    least = 0.0009990009990009992*greater(greater(b_start, b_end), b_mid)
    margin = b_start - least
    margin_2 = b_end - least
    control_2 = -least - tmp12
    tmp13 = tmp5 - 2.0*h_mid
    control_3 = -tmp13
    least_2 = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid)
    margin_3 = h_start - least_2
    margin_4 = h_end - least_2
    control_4 = -least_2 - tmp13
    tmp14 = reciprocal(L)
    tmp15 = square(tmp14)
    tmp16 = S_EA_0*tmp15
    tmp17 = -tmp16
    tmp18 = 36.0*square(square(tmp14))*S_EI_2
    tmp19 = 3.0*S_EI_2
    tmp20 = 6.0*(tmp14*square(tmp14))
    tmp21 = (S_EI_1 - tmp19)*tmp20
    tmp22 = -tmp21
    tmp23 = -tmp18
    tmp24 = (S_EI_1 + tmp19)*tmp20
    tmp25 = 6.0*S_EI_1
    tmp26 = 9.0*S_EI_2
    tmp27 = S_EI_0 + tmp26
    tmp28 = -(S_EI_0 - tmp26)*tmp15
    tmp29 = -tmp24
    require((L >= 1e-15) & (L <= 1000000000000000.0), 4)
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((b_end >= 1e-15) & (b_mid >= 1e-15) & (b_start >= 1e-15) & (b_end <= 1000000000000000.0) & (b_mid <= 1000000000000000.0) & (b_start <= 1000000000000000.0), 6)
    require((b_end > 0.0) & (b_start > 0.0) & ((control >= 0.0) | (b_end*b_start > square(control))), 7)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 8)
    require((h_end >= 1e-15) & (h_mid >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_mid <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((h_end > 0.0) & (h_start > 0.0) & ((control_3 >= 0.0) | (h_end*h_start > square(control_3))), 2)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_4 >= 0.0) | (margin_3*margin_4 > square(control_4))), 3)
    return {
        "k_00": tmp16,
        "k_01": 0.0,
        "k_02": 0.0,
        "k_03": tmp17,
        "k_04": 0.0,
        "k_05": 0.0,
        "k_10": 0.0,
        "k_11": tmp18,
        "k_12": tmp22,
        "k_13": 0.0,
        "k_14": tmp23,
        "k_15": tmp24,
        "k_20": 0.0,
        "k_21": tmp22,
        "k_22": (tmp27 - tmp25)*tmp15,
        "k_23": 0.0,
        "k_24": tmp21,
        "k_25": tmp28,
        "k_30": tmp17,
        "k_31": 0.0,
        "k_32": 0.0,
        "k_33": tmp16,
        "k_34": 0.0,
        "k_35": 0.0,
        "k_40": 0.0,
        "k_41": tmp23,
        "k_42": tmp21,
        "k_43": 0.0,
        "k_44": tmp18,
        "k_45": tmp29,
        "k_50": 0.0,
        "k_51": tmp24,
        "k_52": tmp28,
        "k_53": 0.0,
        "k_54": tmp29,
        "k_55": (tmp25 + tmp27)*tmp15,
    }


@_kernel
def linear_depth_constants(L, E, b, h_start, h_end, w):
    """Exact constants of a Rectangle of linear depth under Uniform on the whole span, without shear. (12 additions, 56 multiplications, 4 divisions)"""
    tmp0 = 0.5*h_end
    tmp1 = 0.5*h_start
    mean = tmp0 + tmp1
    tmp2 = reciprocal(mean)
    tau = 0.5*(h_end - h_start)*tmp2
    u = h_end*h_start*square(tmp2)
    tmp3 = L*tmp2
    x_c = tmp1*tmp3
    x_far = tmp0*tmp3
    T_2 = atanh_tail_2(u)
    tmp4 = square(tau)
    T_1 = 0.3333333333333333 + T_2*tmp4
    T_0 = 1.0 + T_1*tmp4
    tmp5 = E*b
    EI_m = 0.08333333333333333*(mean*square(mean))*tmp5
    EA_m = mean*tmp5
    tmp6 = reciprocal(L)
    tmp10 = (tmp6*square(tmp6))
    tmp11 = reciprocal(T_1)
    tmp12 = 4.0*EI_m*tmp10*tmp11
    tmp9 = square(x_c)
    tmp7 = square(u)
    tmp8 = EI_m*tmp6*tmp7
    tmp13 = square(x_far)
    tmp15 = 0.25*L*w*(1.0 - 3.0*T_2*u)*tau*tmp11
    tmp14 = 0.125*w*square(L)*T_1*tmp7
    require((L >= 1e-15) & (L <= 1000000000000000.0), 4)
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((b >= 1e-15) & (b <= 1000000000000000.0), 9)
    require((w >= -1e+40) & (w <= 1e+40), 10)
    require((h_end >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((lesser(h_start, h_end) >= 0.0009990009990009992*greater(h_start, h_end)), 3)
    return {
        "k_axial": reciprocal(T_0)*EA_m*tmp6,
        "k_aa": tmp12*tmp9 + tmp8,
        "k_ab": 4.0*EI_m*tmp10*tmp11*x_c*x_far - tmp8,
        "k_bb": tmp12*tmp13 + tmp8,
        "m_a": tmp14 - tmp15*x_c - 0.5*w*tmp9,
        "m_b": 0.5*w*tmp13 - tmp14 - tmp15*x_far,
    }


@_kernel
def linear_depth_shear_constants(L, E, b, h_start, h_end, G, w):
    """Exact constants of a Rectangle of linear depth under Uniform on the whole span, with shear. (15 additions, 67 multiplications, 6 divisions)"""
    tmp0 = 0.5*h_end
    tmp1 = 0.5*h_start
    mean = tmp0 + tmp1
    tmp2 = quick_reciprocal(mean)
    tau = 0.5*(h_end - h_start)*tmp2
    u = h_end*h_start*square(tmp2)
    tmp3 = L*tmp2
    x_c = tmp1*tmp3
    x_far = tmp0*tmp3
    T_2 = atanh_tail_2(u)
    tmp4 = square(tau)
    T_1 = 0.3333333333333333 + T_2*tmp4
    T_0 = 1.0 + T_1*tmp4
    tmp5 = E*b
    EI_m = 0.08333333333333333*(mean*square(mean))*tmp5
    GAs_m = 0.8333333333333334*G*b*mean
    EA_m = mean*tmp5
    tmp6 = quick_reciprocal(L)
    tmp10 = quick_reciprocal(GAs_m)
    tmp11 = quick_reciprocal(EI_m)
    tmp12 = quick_reciprocal(L*T_0*tmp10 + 0.25*(L*square(L))*T_1*tmp11)
    tmp9 = square(x_c)
    tmp7 = square(u)
    tmp8 = EI_m*tmp6*tmp7
    tmp13 = square(x_far)
    tmp14 = 0.5*w
    tmp15 = square(L)
    tmp17 = (1.0 - T_1*u)*tau*tmp10*tmp14*tmp15 + 0.0625*w*square(square(L))*(1.0 - 3.0*T_2*u)*tau*tmp11
    tmp16 = 0.125*w*T_1*tmp15*tmp7
    require((L >= 1e-15) & (L <= 1000000000000000.0), 4)
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((b >= 1e-15) & (b <= 1000000000000000.0), 9)
    require((G >= 1e-40), 11)
    require((w >= -1e+40) & (w <= 1e+40), 10)
    require((h_end >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((lesser(h_start, h_end) >= 0.0009990009990009992*greater(h_start, h_end)), 3)
    return {
        "k_axial": quick_reciprocal(T_0)*EA_m*tmp6,
        "k_aa": tmp12*tmp9 + tmp8,
        "k_ab": tmp12*x_c*x_far - tmp8,
        "k_bb": tmp12*tmp13 + tmp8,
        "m_a": tmp16 - tmp14*tmp9 - tmp12*tmp17*x_c,
        "m_b": 0.5*w*tmp13 - tmp16 - tmp12*tmp17*x_far,
    }


@_kernel
def prismatic_stiffness(L, EI, EA, GAs):
    """Stiffness of a prismatic member with shear. (3 additions, 14 multiplications, 3 divisions)"""
    beta = EI*reciprocal(GAs)
    tmp0 = reciprocal(L)
    tmp1 = EA*tmp0
    tmp2 = -tmp1
    tmp3 = square(L)
    tmp4 = EI*reciprocal(12.0*beta + tmp3)
    tmp5 = tmp0*tmp4
    tmp6 = 12.0*tmp5
    tmp7 = 6.0*tmp4
    tmp8 = -tmp6
    tmp9 = 4.0*(3.0*beta + tmp3)*tmp5
    tmp10 = -tmp7
    tmp11 = 2.0*(tmp3 - 6.0*beta)*tmp5
    require((L >= 1e-15) & (L <= 1000000000000000.0), 4)
    require((EI >= 1e-40) & (EI <= 1e+40), 12)
    require((EA >= 1e-40) & (EA <= 1e+40), 13)
    require((GAs >= 1e-40), 14)
    return {
        "k_00": tmp1,
        "k_01": 0.0,
        "k_02": 0.0,
        "k_03": tmp2,
        "k_04": 0.0,
        "k_05": 0.0,
        "k_10": 0.0,
        "k_11": tmp6,
        "k_12": tmp7,
        "k_13": 0.0,
        "k_14": tmp8,
        "k_15": tmp7,
        "k_20": 0.0,
        "k_21": tmp7,
        "k_22": tmp9,
        "k_23": 0.0,
        "k_24": tmp10,
        "k_25": tmp11,
        "k_30": tmp2,
        "k_31": 0.0,
        "k_32": 0.0,
        "k_33": tmp1,
        "k_34": 0.0,
        "k_35": 0.0,
        "k_40": 0.0,
        "k_41": tmp8,
        "k_42": tmp10,
        "k_43": 0.0,
        "k_44": tmp6,
        "k_45": tmp10,
        "k_50": 0.0,
        "k_51": tmp7,
        "k_52": tmp11,
        "k_53": 0.0,
        "k_54": tmp10,
        "k_55": tmp9,
    }


@_kernel
def prismatic_uniform_full(L, EI, GAs, w):
    """Fixed-end forces of a prismatic member under Uniform on the whole span. (0 additions, 5 multiplications, 0 divisions)"""
    tmp0 = -0.5*L*w
    tmp1 = 0.08333333333333333*w*square(L)
    require((L >= 1e-15) & (L <= 1000000000000000.0), 4)
    require((EI >= 1e-40) & (EI <= 1e+40), 12)
    require((GAs >= 1e-40), 14)
    require((w >= -1e+40) & (w <= 1e+40), 10)
    return {
        "n_a": 0.0,
        "v_a": tmp0,
        "m_a": -tmp1,
        "n_b": 0.0,
        "v_b": tmp0,
        "m_b": tmp1,
    }


@_kernel
def prismatic_point(L, EI, GAs, P, a):
    """Fixed-end forces of a prismatic member under Point. (8 additions, 20 multiplications, 3 divisions)"""
    beta = EI*reciprocal(GAs)
    a_on = lesser(greater(a, 0.0), L)
    a_far = L - a_on
    tmp0 = 12.0*beta
    D = square(L) + tmp0
    tmp1 = reciprocal(L)
    tmp2 = reciprocal(D)
    tmp3 = P*a_far*tmp2
    tmp4 = 6.0*beta*tmp1
    tmp5 = a_on*tmp3
    require((L >= 1e-15) & (L <= 1000000000000000.0), 4)
    require((EI >= 1e-40) & (EI <= 1e+40), 12)
    require((GAs >= 1e-40), 14)
    require((P >= -1e+40) & (P <= 1e+40), 15)
    require((a >= -1e-12*L) & (a <= 1.000000000001*L), 16)
    return {
        "n_a": 0.0,
        "v_a": -((3.0*a_on + a_far)*a_far + tmp0)*tmp1*tmp3,
        "m_a": -(a_far + tmp4)*tmp5,
        "n_b": 0.0,
        "v_b": -P*((3.0*a_far + a_on)*a_on + tmp0)*a_on*tmp1*tmp2,
        "m_b": (a_on + tmp4)*tmp5,
    }


@_kernel
def prismatic_couple(L, EI, GAs, M, a):
    """Fixed-end forces of a prismatic member under Couple. (6 additions, 14 multiplications, 3 divisions)"""
    beta = EI*reciprocal(GAs)
    a_on = lesser(greater(a, 0.0), L)
    a_far = L - a_on
    tmp0 = 12.0*beta
    D = square(L) + tmp0
    tmp1 = reciprocal(L)
    tmp2 = M*reciprocal(D)
    tmp3 = a_far*tmp2
    tmp4 = 6.0*a_on*tmp1*tmp3
    tmp5 = tmp0*tmp1
    require((L >= 1e-15) & (L <= 1000000000000000.0), 4)
    require((EI >= 1e-40) & (EI <= 1e+40), 12)
    require((GAs >= 1e-40), 14)
    require((M >= -1e+40) & (M <= 1e+40), 17)
    require((a >= -1e-12*L) & (a <= 1.000000000001*L), 16)
    return {
        "n_a": 0.0,
        "v_a": tmp4,
        "m_a": -(a_far + tmp5 - 2.0*a_on)*tmp3,
        "n_b": 0.0,
        "v_b": -tmp4,
        "m_b": (2.0*a_far - a_on - tmp5)*a_on*tmp2,
    }


@_kernel
def prismatic_uniform(L, EI, GAs, w, a, b):
    """Fixed-end forces of a prismatic member under Uniform. (19 additions, 38 multiplications, 3 divisions)"""
    beta = EI*reciprocal(GAs)
    a_on = lesser(greater(a, 0.0), L)
    b_on = lesser(greater(b, 0.0), L)
    c = b_on - a_on
    tmp0 = 0.5*c
    x_a = a_on + tmp0
    gap = L - b_on
    x_b = gap + tmp0
    W_0 = w*c
    W_2 = 0.08333333333333333*w*(c*square(c))
    tmp1 = 12.0*beta
    D = square(L) + tmp1
    tmp3 = reciprocal(L)
    tmp4 = W_2*tmp3
    tmp5 = 3.0*(x_a - x_b)*tmp4
    tmp6 = x_a*x_b
    tmp7 = 3.0*tmp6 + tmp1
    tmp8 = W_0*tmp3
    tmp2 = reciprocal(D)
    tmp10 = L*x_b
    tmp9 = 6.0*beta
    tmp11 = tmp6*tmp8
    tmp12 = L*x_a
    tmp13 = 1e-12*L
    tmp14 = -tmp13
    tmp15 = 1.000000000001*L
    require((L >= 1e-15) & (L <= 1000000000000000.0), 4)
    require((EI >= 1e-40) & (EI <= 1e+40), 12)
    require((GAs >= 1e-40), 14)
    require((w >= -1e+40) & (w <= 1e+40), 10)
    require((a >= tmp14) & (a <= tmp15), 16)
    require((b >= tmp14) & (b <= tmp15), 18)
    require((a <= b + tmp13), 19)
    return {
        "n_a": 0.0,
        "v_a": (-tmp5 - (square(x_b) + tmp7)*tmp8*x_b)*tmp2,
        "m_a": (-(tmp10 + tmp9)*tmp11 - (L*x_a - tmp9 - 2.0*tmp10)*tmp4)*tmp2,
        "n_b": 0.0,
        "v_b": (tmp5 - (square(x_a) + tmp7)*tmp8*x_a)*tmp2,
        "m_b": ((tmp12 + tmp9)*tmp11 - (2.0*tmp12 + tmp9 - tmp10)*tmp4)*tmp2,
    }


@_kernel
def prismatic_ramp(L, EI, GAs, w1, w2, a, b):
    """Fixed-end forces of a prismatic member under Ramp. (35 additions, 63 multiplications, 3 divisions)"""
    beta = EI*reciprocal(GAs)
    a_on = lesser(greater(a, 0.0), L)
    b_on = lesser(greater(b, 0.0), L)
    c = b_on - a_on
    tmp0 = 0.5*c
    x_a = a_on + tmp0
    gap = L - b_on
    x_b = gap + tmp0
    tmp1 = w1 + w2
    W_0 = tmp0*tmp1
    tmp2 = w1 - w2
    W_1 = -0.08333333333333333*square(c)*tmp2
    W_2 = 0.041666666666666664*(c*square(c))*tmp1
    W_3 = -0.0125*square(square(c))*tmp2
    tmp3 = 12.0*beta
    D = square(L) + tmp3
    tmp5 = reciprocal(L)
    tmp6 = 2.0*W_3*tmp5
    tmp7 = W_2*tmp5
    tmp8 = 3.0*(x_a - x_b)*tmp7
    tmp12 = square(x_b)
    tmp9 = x_a*x_b
    tmp13 = 3.0*tmp9 + tmp3
    tmp14 = W_0*tmp5
    tmp10 = W_1*tmp5
    tmp11 = 6.0*(2.0*beta + tmp9)*tmp10
    tmp4 = reciprocal(D)
    tmp15 = 6.0*beta
    tmp16 = L*x_b
    tmp17 = 2.0*L*tmp9
    tmp18 = tmp15*x_a - tmp15*x_b
    tmp19 = square(x_a)
    tmp20 = L*x_a
    tmp21 = 1e-12*L
    tmp22 = -tmp21
    tmp23 = 1.000000000001*L
    require((L >= 1e-15) & (L <= 1000000000000000.0), 4)
    require((EI >= 1e-40) & (EI <= 1e+40), 12)
    require((GAs >= 1e-40), 14)
    require((w1 >= -1e+40) & (w1 <= 1e+40), 20)
    require((w2 >= -1e+40) & (w2 <= 1e+40), 21)
    require((a >= tmp22) & (a <= tmp23), 16)
    require((b >= tmp22) & (b <= tmp23), 18)
    require((a <= b + tmp21), 19)
    return {
        "n_a": 0.0,
        "v_a": (tmp11 - tmp6 - tmp8 - (tmp12 + tmp13)*tmp14*x_b)*tmp4,
        "m_a": ((tmp17 + tmp18 - L*tmp12)*W_1*tmp5 - W_3 - (L*x_a - tmp15 - 2.0*tmp16)*tmp7 - (tmp15 + tmp16)*tmp14*tmp9)*tmp4,
        "n_b": 0.0,
        "v_b": (tmp6 + tmp8 - tmp11 - (tmp13 + tmp19)*tmp14*x_a)*tmp4,
        "m_b": ((tmp15 + tmp20)*W_0*tmp5*x_a*x_b - W_3 - (2.0*tmp20 + tmp15 - tmp16)*tmp7 - (L*tmp19 + tmp18 - tmp17)*tmp10)*tmp4,
    }


@_kernel
def prismatic_triangle(L, EI, GAs, w):
    """Fixed-end forces of a prismatic member under Triangle. (0 additions, 5 multiplications, 0 divisions)"""
    tmp0 = -0.25*L*w
    tmp1 = 0.052083333333333336*w*square(L)
    require((L >= 1e-15) & (L <= 1000000000000000.0), 4)
    require((EI >= 1e-40) & (EI <= 1e+40), 12)
    require((GAs >= 1e-40), 14)
    require((w >= -1e+40) & (w <= 1e+40), 10)
    return {
        "n_a": 0.0,
        "v_a": tmp0,
        "m_a": -tmp1,
        "n_b": 0.0,
        "v_b": tmp0,
        "m_b": tmp1,
    }


@_kernel
def prismatic_twin_triangle(L, EI, GAs, w):
    """Fixed-end forces of a prismatic member under TwinTriangle. (0 additions, 5 multiplications, 0 divisions)"""
    tmp0 = -0.25*L*w
    tmp1 = 0.044270833333333336*w*square(L)
    require((L >= 1e-15) & (L <= 1000000000000000.0), 4)
    require((EI >= 1e-40) & (EI <= 1e+40), 12)
    require((GAs >= 1e-40), 14)
    require((w >= -1e+40) & (w <= 1e+40), 10)
    return {
        "n_a": 0.0,
        "v_a": tmp0,
        "m_a": -tmp1,
        "n_b": 0.0,
        "v_b": tmp0,
        "m_b": tmp1,
    }


@_kernel
def prismatic_trapezoid(L, EI, GAs, w, a):
    """Fixed-end forces of a prismatic member under Trapezoid. (3 additions, 8 multiplications, 1 divisions)"""
    tmp0 = w*(a - L)
    tmp1 = 0.5*tmp0
    tmp2 = 0.08333333333333333*(square(a) - square(L) - L*a)*reciprocal(L)*tmp0
    require((L >= 1e-15) & (L <= 1000000000000000.0), 4)
    require((EI >= 1e-40) & (EI <= 1e+40), 12)
    require((GAs >= 1e-40), 14)
    require((w >= -1e+40) & (w <= 1e+40), 10)
    require((a >= -1e-12*L) & (a <= 1.000000000001*L), 16)
    require((a <= 0.500000000001*L), 22)
    return {
        "n_a": 0.0,
        "v_a": tmp1,
        "m_a": -tmp2,
        "n_b": 0.0,
        "v_b": tmp1,
        "m_b": tmp2,
    }


@_kernel
def analogy_strip(width, arm, EI, GAs, M, V, kappa):
    """One strip's share of the column, by its middle values. (3 additions, 10 multiplications, 2 divisions)"""
    tmp0 = reciprocal(EI)
    tmp1 = width*tmp0
    tmp2 = reciprocal(GAs)
    tmp3 = kappa + M*tmp0
    return {
        "area": tmp1,
        "first_moment": arm*tmp1,
        "inertia": width*(square(arm)*tmp0 + tmp2),
        "load": width*tmp3,
        "load_moment": width*(V*tmp2 + arm*tmp3),
    }


@_kernel
def analogy_stress_none(L, area, centre, inertia, load, load_moment):
    """The column with its hinges (none), and the end moments as its stresses. (3 additions, 4 multiplications, 2 divisions)"""
    tmp1 = load_moment*reciprocal(inertia)
    tmp0 = load*reciprocal(area)
    return {
        "area": area,
        "centre": centre,
        "inertia": inertia,
        "load": load,
        "load_moment": load_moment,
        "m_a": tmp0 - centre*tmp1,
        "m_b": -tmp0 - (L - centre)*tmp1,
    }


@_kernel
def analogy_stress_start(L, area, centre, inertia, load, load_moment):
    """The column with its hinges (start), and the end moments as its stresses. (2 additions, 5 multiplications, 1 divisions)"""
    tmp0 = inertia + area*square(centre)
    tmp1 = load_moment + centre*load
    return {
        "area": math.inf,
        "centre": 0.0,
        "inertia": tmp0,
        "load": load,
        "load_moment": tmp1,
        "m_a": 0.0,
        "m_b": -L*reciprocal(tmp0)*tmp1,
    }


@_kernel
def analogy_stress_end(L, area, centre, inertia, load, load_moment):
    """The column with its hinges (end), and the end moments as its stresses. (5 additions, 8 multiplications, 1 divisions)"""
    tmp0 = L - centre
    tmp1 = -tmp0
    return {
        "area": math.inf,
        "centre": L,
        "inertia": inertia + area*square(tmp1),
        "load": load,
        "load_moment": load_moment + load*tmp1,
        "m_a": -L*(load_moment - load*tmp0)*reciprocal(inertia + area*square(tmp0)),
        "m_b": 0.0,
    }


@_kernel
def analogy_stress_both(L, area, centre, inertia, load, load_moment):
    """The column with its hinges (both), and the end moments as its stresses. (2 additions, 2 multiplications, 0 divisions)"""
    tmp0 = 0.5*L
    return {
        "area": math.inf,
        "centre": tmp0,
        "inertia": math.inf,
        "load": load,
        "load_moment": load_moment + load*(centre - tmp0),
        "m_a": 0.0,
        "m_b": 0.0,
    }


@_kernel
def rectangle_torsion(b, h):
    """The torsion constant of Rectangle. (2 additions, 13 multiplications, 1 divisions)"""
    tmp1 = lesser(b, h)
    tmp0 = greater(b, h)
    tmp2 = reciprocal(tmp0)
    return {
        "J": (tmp1*square(tmp1))*(0.3333333333333333 - 0.21*(1.0 - 0.08333333333333333*square(square(tmp1))*square(square(tmp2)))*tmp1*tmp2)*tmp0,
    }


@_kernel
def i_shape_torsion(h, bf, tf, tw):
    """The torsion constant of IShape. (2 additions, 9 multiplications, 0 divisions)"""
    return {
        "J": 0.3333333333333333*(tw*square(tw))*(h - 2.0*tf) + 0.6666666666666666*bf*(tf*square(tf)),
    }


@_kernel
def circle_torsion(d):
    """The torsion constant of Circle. (0 additions, 3 multiplications, 0 divisions)"""
    return {
        "J": 0.09817477042468103*square(square(d)),
    }


@_kernel
def pipe_torsion(d, t):
    """The torsion constant of Pipe. (2 additions, 5 multiplications, 0 divisions)"""
    tmp0 = d - t
    return {
        "J": 0.7853981633974483*t*(square(t) + square(tmp0))*tmp0,
    }


@_kernel
def clear_member(state):
    """Starts a member. (0 additions, 0 multiplications, 0 divisions)"""
    state["length"] = 0.0
    state["start_moment"] = 0.0
    state["start_shear"] = 0.0
    state["end_moment"] = 0.0
    state["end_shear"] = 0.0
    state["start_normal"] = 0.0
    state["end_normal"] = 0.0
    state["strain"] = 0.0
    state["curvature"] = 0.0
    state["gradient"] = 0.0
    state["weight_across"] = 0.0
    state["weight_along"] = 0.0
    state["stop"] = math.inf


@_kernel
def add_length(state, L):
    """Adds a segment's length. (1 additions, 0 multiplications, 0 divisions)"""
    length = state["length"]
    require((L <= 1000000000000000.0) & (L >= 0.0), 23)
    state["length"] = L + length


@_kernel
def check_length(state):
    """Checks the member's length. (0 additions, 0 multiplications, 0 divisions)"""
    length = state["length"]
    require((length >= 1e-15) & (length <= 1000000000000000.0), 24)


@_kernel
def clear_totals(state):
    """Starts a march. (0 additions, 0 multiplications, 0 divisions)"""
    state["area"] = 0.0
    state["centre"] = 0.0
    state["spread"] = 0.0
    state["mean_moment"] = 0.0
    state["covariance"] = 0.0
    state["shear_flexibility"] = 0.0
    state["shear_slip"] = 0.0
    state["axial_flexibility"] = 0.0
    state["extension"] = 0.0
    state["normal_sum"] = 0.0
    state["imposed_turn"] = 0.0
    state["imposed_moment"] = 0.0
    state["volume"] = 0.0
    state["volume_moment"] = 0.0
    state["segment_end"] = 0.0


@_kernel
def open_segment(state, L):
    """Moves on to the next segment. (2 additions, 1 multiplications, 1 divisions)"""
    segment_end = state["segment_end"]
    stop = state["stop"]
    end = L + segment_end
    span = end - segment_end
    new_per_span = choose((span > 1e-200), reciprocal(span), 0.0)
    state["segment_start"] = segment_end
    state["segment_end"] = end
    state["segment_stop"] = lesser(greater(stop, segment_end), end)
    state["x"] = segment_end
    state["per_span"] = new_per_span
    state["stretch"] = L*new_per_span
    state["reach"] = math.inf


@_kernel
def open_piece(state):
    """Proposes the longest piece. (1 additions, 0 multiplications, 0 divisions)"""
    reach = state["reach"]
    segment_stop = state["segment_stop"]
    x = state["x"]
    state["piece_end"] = lesser(segment_stop, reach + x)


@_kernel
def clear_diagram(state):
    """Starts the diagrams on a piece. (1 additions, 2 multiplications, 0 divisions)"""
    piece_end = state["piece_end"]
    x = state["x"]
    state["moment_0"] = 0.0
    state["moment_1"] = 0.0
    state["moment_2"] = 0.0
    state["moment_3"] = 0.0
    state["normal_0"] = 0.0
    state["normal_1"] = 0.0
    state["normal_2"] = 0.0
    state["probe"] = 0.5*piece_end + 0.5*x


@_kernel
def add_transverse(state):
    """Adds a piece under forces along y and couples. (28 additions, 27 multiplications, 1 divisions)"""
    area = state["area"]
    axial_0 = state["axial_0"]
    axial_flexibility = state["axial_flexibility"]
    bending_0 = state["bending_0"]
    bending_1 = state["bending_1"]
    bending_2 = state["bending_2"]
    bending_3 = state["bending_3"]
    bending_4 = state["bending_4"]
    centre = state["centre"]
    covariance = state["covariance"]
    mean_moment = state["mean_moment"]
    moment_0 = state["moment_0"]
    moment_1 = state["moment_1"]
    moment_2 = state["moment_2"]
    moment_3 = state["moment_3"]
    offset = state["offset"]
    piece_end = state["piece_end"]
    shear_0 = state["shear_0"]
    shear_1 = state["shear_1"]
    shear_2 = state["shear_2"]
    shear_flexibility = state["shear_flexibility"]
    shear_slip = state["shear_slip"]
    spread = state["spread"]
    x = state["x"]
    origin = offset + x
    piece_load = bending_0*moment_0 + bending_1*moment_1 + bending_2*moment_2 + bending_3*moment_3
    piece_moment = bending_1*moment_0 + bending_2*moment_1 + bending_3*moment_2 + bending_4*moment_3
    new_area = area + bending_0
    per_area = choose((new_area > 1e-200), reciprocal(new_area), 0.0)
    tmp0 = -origin
    old_arm = -centre - tmp0
    shift = (bending_0*old_arm + bending_1)*per_area
    tmp1 = -piece_load
    rise = (-tmp1 - bending_0*mean_moment)*per_area
    new_centre = centre + shift
    new_mean = mean_moment + rise
    arm = -new_centre - tmp0
    own_covariance = (-tmp1 - bending_0*new_mean)*arm + piece_moment - bending_1*new_mean
    own_spread = (2.0*bending_1 + bending_0*arm)*arm + bending_2
    state["area"] = new_area
    state["centre"] = new_centre
    state["mean_moment"] = new_mean
    state["spread"] = square(shift)*area + spread + own_spread
    state["covariance"] = area*rise*shift + covariance + own_covariance
    state["shear_flexibility"] = shear_0 + shear_flexibility
    state["shear_slip"] = moment_1*shear_0 + 2.0*moment_2*shear_1 + 3.0*moment_3*shear_2 + shear_slip
    state["axial_flexibility"] = axial_0 + axial_flexibility
    state["x"] = piece_end


@_kernel
def add_full(state):
    """Adds a piece under any loads. (111 additions, 173 multiplications, 1 divisions)"""
    area = state["area"]
    axial_0 = state["axial_0"]
    axial_1 = state["axial_1"]
    axial_2 = state["axial_2"]
    axial_3 = state["axial_3"]
    axial_4 = state["axial_4"]
    axial_5 = state["axial_5"]
    axial_flexibility = state["axial_flexibility"]
    bending_0 = state["bending_0"]
    bending_1 = state["bending_1"]
    bending_2 = state["bending_2"]
    bending_3 = state["bending_3"]
    bending_4 = state["bending_4"]
    bending_5 = state["bending_5"]
    bending_6 = state["bending_6"]
    bending_7 = state["bending_7"]
    centre = state["centre"]
    covariance = state["covariance"]
    curvature = state["curvature"]
    extension = state["extension"]
    extent = state["extent"]
    gradient = state["gradient"]
    imposed_moment = state["imposed_moment"]
    imposed_turn = state["imposed_turn"]
    mean_moment = state["mean_moment"]
    moment_0 = state["moment_0"]
    moment_1 = state["moment_1"]
    moment_2 = state["moment_2"]
    moment_3 = state["moment_3"]
    normal_0 = state["normal_0"]
    normal_1 = state["normal_1"]
    normal_2 = state["normal_2"]
    normal_sum = state["normal_sum"]
    offset = state["offset"]
    piece_end = state["piece_end"]
    section_area_0 = state["section_area_0"]
    section_area_1 = state["section_area_1"]
    section_area_2 = state["section_area_2"]
    section_area_3 = state["section_area_3"]
    section_area_4 = state["section_area_4"]
    shear_0 = state["shear_0"]
    shear_1 = state["shear_1"]
    shear_2 = state["shear_2"]
    shear_3 = state["shear_3"]
    shear_4 = state["shear_4"]
    shear_5 = state["shear_5"]
    shear_flexibility = state["shear_flexibility"]
    shear_slip = state["shear_slip"]
    spread = state["spread"]
    thermal_0 = state["thermal_0"]
    thermal_1 = state["thermal_1"]
    volume = state["volume"]
    volume_moment = state["volume_moment"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    x = state["x"]
    tmp0 = -section_area_3
    tmp1 = offset*section_area_4
    start_area0 = (((tmp0 + tmp1)*offset + section_area_2)*offset - section_area_1)*offset + section_area_0
    tmp2 = 4.0*tmp1
    start_area1 = ((3.0*section_area_3 - tmp2)*offset - 2.0*section_area_2)*offset + section_area_1
    tmp3 = square(offset)
    start_area2 = 6.0*section_area_4*tmp3 + section_area_2 - 3.0*offset*section_area_3
    start_area3 = -tmp0 - tmp2
    tmp6 = -start_area0
    tmp7 = 0.5*tmp3
    tmp4 = square((offset*square(offset)))
    tmp5 = 0.16666666666666666*section_area_4
    tmp9 = -start_area1
    tmp8 = (offset*square(offset))
    tmp11 = -start_area2
    tmp10 = square(square(offset))
    tmp13 = -start_area3
    tmp12 = (offset*square(square(offset)))
    carried0 = (offset*start_area1 + tmp6)*tmp7 + offset*volume + start_area0*tmp3 + 0.3333333333333333*(offset*start_area2 + tmp9)*tmp8 + 0.25*(offset*start_area3 + tmp11)*tmp10 + 0.2*(tmp1 + tmp13)*tmp12 + volume_moment - tmp4*tmp5
    tmp16 = 0.25*start_area3
    tmp15 = 0.3333333333333333*start_area2
    tmp14 = 0.5*start_area1
    carried1 = ((((0.2*tmp1 + tmp16)*offset + tmp15)*offset + tmp14)*offset + start_area0)*offset + volume
    M0 = weight_across*carried0 + moment_0
    M1 = weight_across*carried1 + moment_1
    M2 = 0.5*section_area_0*weight_across + moment_2
    M3 = 0.16666666666666666*section_area_1*weight_across + moment_3
    M4 = 0.08333333333333333*section_area_2*weight_across
    M5 = 0.05*section_area_3*weight_across
    M6 = 0.03333333333333333*section_area_4*weight_across
    N0 = normal_0 - weight_along*carried1
    N1 = normal_1 - section_area_0*weight_along
    N2 = normal_2 - 0.5*section_area_1*weight_along
    N3 = -0.3333333333333333*section_area_2*weight_along
    N4 = -0.25*section_area_3*weight_along
    N5 = -0.2*section_area_4*weight_along
    origin = offset + x
    piece_load = bending_0*M0 + bending_1*M1 + bending_2*M2 + bending_3*M3 + bending_4*M4 + bending_5*M5 + bending_6*M6
    piece_moment = bending_1*M0 + bending_2*M1 + bending_3*M2 + bending_4*M3 + bending_5*M4 + bending_6*M5 + bending_7*M6
    new_area = area + bending_0
    per_area = choose((new_area > 1e-200), reciprocal(new_area), 0.0)
    tmp17 = -origin
    old_arm = -centre - tmp17
    shift = (bending_0*old_arm + bending_1)*per_area
    tmp18 = -piece_load
    rise = (-tmp18 - bending_0*mean_moment)*per_area
    new_centre = centre + shift
    new_mean = mean_moment + rise
    arm = -new_centre - tmp17
    own_covariance = (-tmp18 - bending_0*new_mean)*arm + piece_moment - bending_1*new_mean
    own_spread = (2.0*bending_1 + bending_0*arm)*arm + bending_2
    remainder = extent - offset
    turn = curvature*extent + gradient*thermal_0
    tmp19 = square(extent)
    tmp20 = extent*section_area_4
    passed0 = extent*volume + start_area0*tmp19 + 0.5*(extent*start_area1 + tmp6)*tmp19 + 0.3333333333333333*(extent*square(extent))*(extent*start_area2 + tmp9) + 0.25*square(square(extent))*(extent*start_area3 + tmp11) + 0.2*(extent*square(square(extent)))*(tmp13 + tmp20) + volume_moment - square((extent*square(extent)))*tmp5
    passed1 = ((((0.2*tmp20 + tmp16)*extent + tmp15)*extent + tmp14)*extent + start_area0)*extent + volume
    tmp21 = square(remainder)
    state["area"] = new_area
    state["centre"] = new_centre
    state["mean_moment"] = new_mean
    state["spread"] = square(shift)*area + spread + own_spread
    state["covariance"] = area*rise*shift + covariance + own_covariance
    state["shear_flexibility"] = shear_0 + shear_flexibility
    state["shear_slip"] = shear_0*M1 + 2.0*shear_1*M2 + 3.0*shear_2*M3 + 4.0*shear_3*M4 + 5.0*shear_4*M5 + 6.0*shear_5*M6 + shear_slip
    state["axial_flexibility"] = axial_0 + axial_flexibility
    state["x"] = piece_end
    state["imposed_turn"] = imposed_turn + turn
    state["imposed_moment"] = (0.5*tmp21 - tmp7)*curvature + gradient*thermal_1 + origin*turn + imposed_moment
    state["extension"] = axial_0*N0 + axial_1*N1 + axial_2*N2 + axial_3*N3 + axial_4*N4 + axial_5*N5 + extension
    state["normal_sum"] = (offset + remainder)*N0 + 0.5*(tmp21 - tmp3)*N1 + 0.3333333333333333*((remainder*square(remainder)) + tmp8)*N2 + 0.25*(square(square(remainder)) - tmp10)*N3 + 0.2*((remainder*square(square(remainder))) + tmp12)*N4 + 0.16666666666666666*(square((remainder*square(remainder))) - tmp4)*N5 + normal_sum
    state["volume"] = passed1
    state["volume_moment"] = passed0


@_kernel
def close_column(state):
    """The analogous column, from the running integrals. (8 additions, 5 multiplications, 0 divisions)"""
    area = state["area"]
    centre = state["centre"]
    covariance = state["covariance"]
    end_moment = state["end_moment"]
    end_normal = state["end_normal"]
    end_shear = state["end_shear"]
    imposed_moment = state["imposed_moment"]
    imposed_turn = state["imposed_turn"]
    mean_moment = state["mean_moment"]
    shear_flexibility = state["shear_flexibility"]
    shear_slip = state["shear_slip"]
    spread = state["spread"]
    volume = state["volume"]
    volume_moment = state["volume_moment"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    state["column_area"] = area
    state["column_centre"] = centre
    state["column_inertia"] = shear_flexibility + spread
    state["column_load"] = area*mean_moment + imposed_turn
    state["column_load_moment"] = covariance + imposed_moment + shear_slip - centre*imposed_turn
    state["end_moment"] = volume_moment*weight_across + end_moment
    state["end_shear"] = volume*weight_across + end_shear
    state["end_normal"] = end_normal - volume*weight_along


@_kernel
def close_hermite(state):
    """The column equivalent to the Hermite stiffness, after a march over EI and EA. (4 additions, 22 multiplications, 5 divisions)"""
    area = state["area"]
    axial_flexibility = state["axial_flexibility"]
    centre = state["centre"]
    constrained = state["constrained"]
    length = state["length"]
    spread = state["spread"]
    tmp0 = quick_reciprocal(length)
    mean = 2.0*centre*tmp0 - 1.0
    tmp1 = quick_reciprocal(area)
    variance = 4.0*square(tmp0)*spread*tmp1
    tmp2 = square(length)
    tmp3 = square(mean)
    tmp4 = tmp3 + variance
    tmp5 = quick_reciprocal(tmp4)
    require((area < 1e+100), 25)
    require((constrained > 0.0) | (axial_flexibility < math.inf), 26)
    state["column_area"] = quick_reciprocal(variance)*tmp1*tmp2*tmp4
    state["column_centre"] = 0.16666666666666666*(3.0*tmp3 + 3.0*variance - mean)*length*tmp5
    state["column_inertia"] = 0.027777777777777776*square(square(length))*tmp1*tmp5
    state["column_load"] = 0.0
    state["column_load_moment"] = 0.0
    state["axial_flexibility"] = quick_reciprocal(axial_flexibility)*tmp2


@_kernel
def check_column(state):
    """Checks that the member can bend. (0 additions, 0 multiplications, 0 divisions)"""
    column_area = state["column_area"]
    column_inertia = state["column_inertia"]
    length = state["length"]
    require((column_area > 1e-100), 27)
    require((column_inertia >= 1e-08*square(length)*column_area), 28)


@_kernel
def support_fixed_fixed(state):
    """The redundants of a fixed-fixed span. (0 additions, 2 multiplications, 2 divisions)"""
    column_area = state["column_area"]
    column_centre = state["column_centre"]
    column_inertia = state["column_inertia"]
    column_load = state["column_load"]
    column_load_moment = state["column_load_moment"]
    M_r = -reciprocal(column_area)*column_load
    V_r = -reciprocal(column_inertia)*column_load_moment
    state["line_anchor"] = column_centre
    state["line_moment"] = M_r
    state["line_shear"] = V_r
    state["start_deflection"] = 0.0
    state["start_rotation"] = 0.0
    state["end_deflection_free"] = 0.0
    state["end_rotation_free"] = 0.0


@_kernel
def support_fixed_pinned(state):
    """The redundants of a fixed-pinned span. (4 additions, 6 multiplications, 1 divisions)"""
    column_area = state["column_area"]
    column_centre = state["column_centre"]
    column_inertia = state["column_inertia"]
    column_load = state["column_load"]
    column_load_moment = state["column_load_moment"]
    end_moment = state["end_moment"]
    length = state["length"]
    far_ = length - column_centre
    M_r = -end_moment
    V_r = -(column_area*end_moment*far_ + column_load_moment - column_load*far_)*reciprocal(square(far_)*column_area + column_inertia)
    state["line_anchor"] = length
    state["line_moment"] = M_r
    state["line_shear"] = V_r
    state["start_deflection"] = 0.0
    state["start_rotation"] = 0.0
    state["end_deflection_free"] = 0.0
    state["end_rotation_free"] = 1.0


@_kernel
def support_fixed_guided(state):
    """The redundants of a fixed-guided span. (0 additions, 1 multiplications, 1 divisions)"""
    column_area = state["column_area"]
    column_centre = state["column_centre"]
    column_load = state["column_load"]
    end_shear = state["end_shear"]
    M_r = -reciprocal(column_area)*column_load
    V_r = -end_shear
    state["line_anchor"] = column_centre
    state["line_moment"] = M_r
    state["line_shear"] = V_r
    state["start_deflection"] = 0.0
    state["start_rotation"] = 0.0
    state["end_deflection_free"] = 1.0
    state["end_rotation_free"] = 0.0


@_kernel
def support_fixed_free(state):
    """The redundants of a fixed-free span. (0 additions, 0 multiplications, 0 divisions)"""
    end_moment = state["end_moment"]
    end_shear = state["end_shear"]
    length = state["length"]
    M_r = -end_moment
    V_r = -end_shear
    state["line_anchor"] = length
    state["line_moment"] = M_r
    state["line_shear"] = V_r
    state["start_deflection"] = 0.0
    state["start_rotation"] = 0.0
    state["end_deflection_free"] = 1.0
    state["end_rotation_free"] = 1.0


@_kernel
def support_pinned_fixed(state):
    """The redundants of a pinned-fixed span. (5 additions, 9 multiplications, 1 divisions)"""
    column_area = state["column_area"]
    column_centre = state["column_centre"]
    column_inertia = state["column_inertia"]
    column_load = state["column_load"]
    column_load_moment = state["column_load_moment"]
    start_moment = state["start_moment"]
    M_r = -start_moment
    V_r = (column_area*column_centre*start_moment - column_load_moment - column_centre*column_load)*reciprocal(square(column_centre)*column_area + column_inertia)
    state["line_anchor"] = 0.0
    state["line_moment"] = M_r
    state["line_shear"] = V_r
    state["start_deflection"] = 0.0
    state["start_rotation"] = -column_load - column_area*M_r - column_area*column_centre*V_r
    state["end_deflection_free"] = 0.0
    state["end_rotation_free"] = 0.0


@_kernel
def support_pinned_pinned(state):
    """The redundants of a pinned-pinned span. (7 additions, 8 multiplications, 1 divisions)"""
    column_area = state["column_area"]
    column_centre = state["column_centre"]
    column_inertia = state["column_inertia"]
    column_load = state["column_load"]
    column_load_moment = state["column_load_moment"]
    end_moment = state["end_moment"]
    length = state["length"]
    start_moment = state["start_moment"]
    far_ = length - column_centre
    tmp0 = -start_moment
    M_r = tmp0
    tmp1 = reciprocal(column_centre + far_)
    V_r = (-end_moment - tmp0)*tmp1
    tmp2 = column_area*far_
    state["line_anchor"] = 0.0
    state["line_moment"] = M_r
    state["line_shear"] = V_r
    state["start_deflection"] = 0.0
    state["start_rotation"] = (column_inertia*V_r + column_load_moment - column_load*far_ - M_r*tmp2 - column_centre*V_r*tmp2)*tmp1
    state["end_deflection_free"] = 0.0
    state["end_rotation_free"] = 1.0


@_kernel
def support_pinned_guided(state):
    """The redundants of a pinned-guided span. (2 additions, 3 multiplications, 0 divisions)"""
    column_area = state["column_area"]
    column_centre = state["column_centre"]
    column_load = state["column_load"]
    end_shear = state["end_shear"]
    start_moment = state["start_moment"]
    M_r = -start_moment
    V_r = -end_shear
    state["line_anchor"] = 0.0
    state["line_moment"] = M_r
    state["line_shear"] = V_r
    state["start_deflection"] = 0.0
    state["start_rotation"] = -column_load - column_area*M_r - column_area*column_centre*V_r
    state["end_deflection_free"] = 1.0
    state["end_rotation_free"] = 0.0


@_kernel
def support_guided_fixed(state):
    """The redundants of a guided-fixed span. (4 additions, 5 multiplications, 1 divisions)"""
    column_area = state["column_area"]
    column_centre = state["column_centre"]
    column_inertia = state["column_inertia"]
    column_load = state["column_load"]
    column_load_moment = state["column_load_moment"]
    length = state["length"]
    start_shear = state["start_shear"]
    far_ = length - column_centre
    M_r = -reciprocal(column_area)*column_load
    V_r = -start_shear
    state["line_anchor"] = column_centre
    state["line_moment"] = M_r
    state["line_shear"] = V_r
    state["start_deflection"] = column_inertia*V_r + column_load_moment - column_load*far_ - column_area*M_r*far_
    state["start_rotation"] = 0.0
    state["end_deflection_free"] = 0.0
    state["end_rotation_free"] = 0.0


@_kernel
def support_guided_pinned(state):
    """The redundants of a guided-pinned span. (5 additions, 7 multiplications, 0 divisions)"""
    column_area = state["column_area"]
    column_centre = state["column_centre"]
    column_inertia = state["column_inertia"]
    column_load = state["column_load"]
    column_load_moment = state["column_load_moment"]
    end_moment = state["end_moment"]
    length = state["length"]
    start_shear = state["start_shear"]
    far_ = length - column_centre
    M_r = -end_moment
    V_r = -start_shear
    state["line_anchor"] = length
    state["line_moment"] = M_r
    state["line_shear"] = V_r
    state["start_deflection"] = column_inertia*V_r + square(far_)*column_area*V_r + column_load_moment - column_load*far_ - column_area*M_r*far_
    state["start_rotation"] = 0.0
    state["end_deflection_free"] = 0.0
    state["end_rotation_free"] = 1.0


@_kernel
def support_free_fixed(state):
    """The redundants of a free-fixed span. (6 additions, 8 multiplications, 0 divisions)"""
    column_area = state["column_area"]
    column_centre = state["column_centre"]
    column_inertia = state["column_inertia"]
    column_load = state["column_load"]
    column_load_moment = state["column_load_moment"]
    start_moment = state["start_moment"]
    start_shear = state["start_shear"]
    M_r = -start_moment
    V_r = -start_shear
    tmp1 = column_area*V_r
    tmp0 = column_area*M_r
    state["line_anchor"] = 0.0
    state["line_moment"] = M_r
    state["line_shear"] = V_r
    state["start_deflection"] = square(column_centre)*tmp1 + column_centre*column_load + column_centre*tmp0 + column_inertia*V_r + column_load_moment
    state["start_rotation"] = -column_load - tmp0 - column_centre*tmp1
    state["end_deflection_free"] = 0.0
    state["end_rotation_free"] = 0.0


@_kernel
def support_axially(state):
    """The axial redundant. (2 additions, 4 multiplications, 2 divisions)"""
    axial_flexibility = state["axial_flexibility"]
    constrained = state["constrained"]
    end_normal = state["end_normal"]
    extension = state["extension"]
    holds_end = state["holds_end"]
    holds_start = state["holds_start"]
    length = state["length"]
    normal_sum = state["normal_sum"]
    start_normal = state["start_normal"]
    strain = state["strain"]
    elongation = strain*length + extension
    tmp0 = (holds_start > 0.0)
    tmp1 = (axial_flexibility > 0.0)
    normal = choose(tmp0, choose((holds_end > 0.0), choose(tmp1, -reciprocal(axial_flexibility)*elongation, -reciprocal(length)*normal_sum), -end_normal), -start_normal)
    require(tmp1 | (constrained > 0.0) | (holds_end*holds_start*strain == 0.0), 29)
    state["line_normal"] = normal
    state["start_shift"] = choose(tmp0, 0.0, -elongation - axial_flexibility*normal)


@_kernel
def stiffness_none(state):
    """The stiffness, hinges: none. (4 additions, 12 multiplications, 3 divisions)"""
    axial_flexibility = state["axial_flexibility"]
    column_area = state["column_area"]
    column_centre = state["column_centre"]
    column_inertia = state["column_inertia"]
    constrained = state["constrained"]
    length = state["length"]
    far_ = length - column_centre
    tmp0 = (axial_flexibility > 0.0)
    tmp1 = choose(tmp0, reciprocal(axial_flexibility), 0.0)
    tmp2 = -tmp1
    tmp3 = reciprocal(column_inertia)
    tmp4 = column_centre*tmp3
    tmp5 = -tmp3
    tmp6 = far_*tmp3
    tmp7 = reciprocal(column_area)*tmp3
    tmp8 = -tmp4
    tmp9 = (column_area*column_centre*far_ - column_inertia)*tmp7
    tmp10 = -tmp6
    require(tmp0 | (constrained > 0.0), 30)
    return {
        "k_00": tmp1,
        "k_01": 0.0,
        "k_02": 0.0,
        "k_03": tmp2,
        "k_04": 0.0,
        "k_05": 0.0,
        "k_10": 0.0,
        "k_11": tmp3,
        "k_12": tmp4,
        "k_13": 0.0,
        "k_14": tmp5,
        "k_15": tmp6,
        "k_20": 0.0,
        "k_21": tmp4,
        "k_22": (square(column_centre)*column_area + column_inertia)*tmp7,
        "k_23": 0.0,
        "k_24": tmp8,
        "k_25": tmp9,
        "k_30": tmp2,
        "k_31": 0.0,
        "k_32": 0.0,
        "k_33": tmp1,
        "k_34": 0.0,
        "k_35": 0.0,
        "k_40": 0.0,
        "k_41": tmp5,
        "k_42": tmp8,
        "k_43": 0.0,
        "k_44": tmp3,
        "k_45": tmp10,
        "k_50": 0.0,
        "k_51": tmp6,
        "k_52": tmp9,
        "k_53": 0.0,
        "k_54": tmp10,
        "k_55": (square(far_)*column_area + column_inertia)*tmp7,
    }


@_kernel
def forces_none(state):
    """The forces, hinges: none. (9 additions, 2 multiplications, 0 divisions)"""
    column_centre = state["column_centre"]
    end_moment = state["end_moment"]
    end_normal = state["end_normal"]
    end_shear = state["end_shear"]
    length = state["length"]
    line_moment = state["line_moment"]
    line_normal = state["line_normal"]
    line_shear = state["line_shear"]
    start_moment = state["start_moment"]
    start_normal = state["start_normal"]
    start_shear = state["start_shear"]
    far_ = length - column_centre
    return {
        "n_a": -line_normal - start_normal,
        "v_a": line_shear + start_shear,
        "m_a": column_centre*line_shear - line_moment - start_moment,
        "n_b": end_normal + line_normal,
        "v_b": -end_shear - line_shear,
        "m_b": line_shear*far_ + end_moment + line_moment,
    }


@_kernel
def constants_none(state):
    """The constants, hinges: none. (8 additions, 12 multiplications, 3 divisions)"""
    axial_flexibility = state["axial_flexibility"]
    column_area = state["column_area"]
    column_centre = state["column_centre"]
    column_inertia = state["column_inertia"]
    end_moment = state["end_moment"]
    length = state["length"]
    line_moment = state["line_moment"]
    line_shear = state["line_shear"]
    start_moment = state["start_moment"]
    far_ = length - column_centre
    tmp0 = reciprocal(column_area)*reciprocal(column_inertia)
    return {
        "k_axial": reciprocal(axial_flexibility),
        "k_aa": (square(column_centre)*column_area + column_inertia)*tmp0,
        "k_ab": (column_area*column_centre*far_ - column_inertia)*tmp0,
        "k_bb": (square(far_)*column_area + column_inertia)*tmp0,
        "m_a": column_centre*line_shear - line_moment - start_moment,
        "m_b": line_shear*far_ + end_moment + line_moment,
    }


@_kernel
def stiffness_start(state):
    """The stiffness, hinges: start. (3 additions, 5 multiplications, 2 divisions)"""
    axial_flexibility = state["axial_flexibility"]
    column_area = state["column_area"]
    column_centre = state["column_centre"]
    column_inertia = state["column_inertia"]
    constrained = state["constrained"]
    length = state["length"]
    far_ = length - column_centre
    tmp0 = (axial_flexibility > 0.0)
    tmp1 = choose(tmp0, reciprocal(axial_flexibility), 0.0)
    tmp2 = -tmp1
    tmp3 = reciprocal(square(column_centre)*column_area + column_inertia)
    tmp4 = -tmp3
    tmp5 = column_centre + far_
    tmp6 = tmp3*tmp5
    tmp7 = -tmp6
    require(tmp0 | (constrained > 0.0), 30)
    return {
        "k_00": tmp1,
        "k_01": 0.0,
        "k_02": 0.0,
        "k_03": tmp2,
        "k_04": 0.0,
        "k_05": 0.0,
        "k_10": 0.0,
        "k_11": tmp3,
        "k_12": 0.0,
        "k_13": 0.0,
        "k_14": tmp4,
        "k_15": tmp6,
        "k_20": 0.0,
        "k_21": 0.0,
        "k_22": 0.0,
        "k_23": 0.0,
        "k_24": 0.0,
        "k_25": 0.0,
        "k_30": tmp2,
        "k_31": 0.0,
        "k_32": 0.0,
        "k_33": tmp1,
        "k_34": 0.0,
        "k_35": 0.0,
        "k_40": 0.0,
        "k_41": tmp4,
        "k_42": 0.0,
        "k_43": 0.0,
        "k_44": tmp3,
        "k_45": tmp7,
        "k_50": 0.0,
        "k_51": tmp6,
        "k_52": 0.0,
        "k_53": 0.0,
        "k_54": tmp7,
        "k_55": square(tmp5)*tmp3,
    }


@_kernel
def forces_start(state):
    """The forces, hinges: start. (8 additions, 1 multiplications, 0 divisions)"""
    column_centre = state["column_centre"]
    end_moment = state["end_moment"]
    end_normal = state["end_normal"]
    end_shear = state["end_shear"]
    length = state["length"]
    line_moment = state["line_moment"]
    line_normal = state["line_normal"]
    line_shear = state["line_shear"]
    start_normal = state["start_normal"]
    start_shear = state["start_shear"]
    far_ = length - column_centre
    return {
        "n_a": -line_normal - start_normal,
        "v_a": line_shear + start_shear,
        "m_a": 0.0,
        "n_b": end_normal + line_normal,
        "v_b": -end_shear - line_shear,
        "m_b": (column_centre + far_)*line_shear + end_moment + line_moment,
    }


@_kernel
def constants_start(state):
    """The constants, hinges: start. (5 additions, 5 multiplications, 2 divisions)"""
    axial_flexibility = state["axial_flexibility"]
    column_area = state["column_area"]
    column_centre = state["column_centre"]
    column_inertia = state["column_inertia"]
    end_moment = state["end_moment"]
    length = state["length"]
    line_moment = state["line_moment"]
    line_shear = state["line_shear"]
    far_ = length - column_centre
    tmp0 = column_centre + far_
    return {
        "k_axial": reciprocal(axial_flexibility),
        "k_aa": 0.0,
        "k_ab": 0.0,
        "k_bb": square(tmp0)*reciprocal(square(column_centre)*column_area + column_inertia),
        "m_a": 0.0,
        "m_b": line_shear*tmp0 + end_moment + line_moment,
    }


@_kernel
def stiffness_end(state):
    """The stiffness, hinges: end. (3 additions, 5 multiplications, 2 divisions)"""
    axial_flexibility = state["axial_flexibility"]
    column_area = state["column_area"]
    column_centre = state["column_centre"]
    column_inertia = state["column_inertia"]
    constrained = state["constrained"]
    length = state["length"]
    far_ = length - column_centre
    tmp0 = (axial_flexibility > 0.0)
    tmp1 = choose(tmp0, reciprocal(axial_flexibility), 0.0)
    tmp2 = -tmp1
    tmp3 = reciprocal(square(far_)*column_area + column_inertia)
    tmp4 = column_centre + far_
    tmp5 = tmp3*tmp4
    tmp6 = -tmp3
    tmp7 = -tmp5
    require(tmp0 | (constrained > 0.0), 30)
    return {
        "k_00": tmp1,
        "k_01": 0.0,
        "k_02": 0.0,
        "k_03": tmp2,
        "k_04": 0.0,
        "k_05": 0.0,
        "k_10": 0.0,
        "k_11": tmp3,
        "k_12": tmp5,
        "k_13": 0.0,
        "k_14": tmp6,
        "k_15": 0.0,
        "k_20": 0.0,
        "k_21": tmp5,
        "k_22": square(tmp4)*tmp3,
        "k_23": 0.0,
        "k_24": tmp7,
        "k_25": 0.0,
        "k_30": tmp2,
        "k_31": 0.0,
        "k_32": 0.0,
        "k_33": tmp1,
        "k_34": 0.0,
        "k_35": 0.0,
        "k_40": 0.0,
        "k_41": tmp6,
        "k_42": tmp7,
        "k_43": 0.0,
        "k_44": tmp3,
        "k_45": 0.0,
        "k_50": 0.0,
        "k_51": 0.0,
        "k_52": 0.0,
        "k_53": 0.0,
        "k_54": 0.0,
        "k_55": 0.0,
    }


@_kernel
def forces_end(state):
    """The forces, hinges: end. (8 additions, 1 multiplications, 0 divisions)"""
    column_centre = state["column_centre"]
    end_normal = state["end_normal"]
    end_shear = state["end_shear"]
    length = state["length"]
    line_moment = state["line_moment"]
    line_normal = state["line_normal"]
    line_shear = state["line_shear"]
    start_moment = state["start_moment"]
    start_normal = state["start_normal"]
    start_shear = state["start_shear"]
    far_ = length - column_centre
    return {
        "n_a": -line_normal - start_normal,
        "v_a": line_shear + start_shear,
        "m_a": -line_moment - start_moment - (-column_centre - far_)*line_shear,
        "n_b": end_normal + line_normal,
        "v_b": -end_shear - line_shear,
        "m_b": 0.0,
    }


@_kernel
def constants_end(state):
    """The constants, hinges: end. (5 additions, 5 multiplications, 2 divisions)"""
    axial_flexibility = state["axial_flexibility"]
    column_area = state["column_area"]
    column_centre = state["column_centre"]
    column_inertia = state["column_inertia"]
    length = state["length"]
    line_moment = state["line_moment"]
    line_shear = state["line_shear"]
    start_moment = state["start_moment"]
    far_ = length - column_centre
    tmp0 = column_centre + far_
    return {
        "k_axial": reciprocal(axial_flexibility),
        "k_aa": square(tmp0)*reciprocal(square(far_)*column_area + column_inertia),
        "k_ab": 0.0,
        "k_bb": 0.0,
        "m_a": line_shear*tmp0 - line_moment - start_moment,
        "m_b": 0.0,
    }


@_kernel
def stiffness_both(state):
    """The stiffness, hinges: both. (0 additions, 0 multiplications, 1 divisions)"""
    axial_flexibility = state["axial_flexibility"]
    constrained = state["constrained"]
    tmp0 = (axial_flexibility > 0.0)
    tmp1 = choose(tmp0, reciprocal(axial_flexibility), 0.0)
    tmp2 = -tmp1
    require(tmp0 | (constrained > 0.0), 30)
    return {
        "k_00": tmp1,
        "k_01": 0.0,
        "k_02": 0.0,
        "k_03": tmp2,
        "k_04": 0.0,
        "k_05": 0.0,
        "k_10": 0.0,
        "k_11": 0.0,
        "k_12": 0.0,
        "k_13": 0.0,
        "k_14": 0.0,
        "k_15": 0.0,
        "k_20": 0.0,
        "k_21": 0.0,
        "k_22": 0.0,
        "k_23": 0.0,
        "k_24": 0.0,
        "k_25": 0.0,
        "k_30": tmp2,
        "k_31": 0.0,
        "k_32": 0.0,
        "k_33": tmp1,
        "k_34": 0.0,
        "k_35": 0.0,
        "k_40": 0.0,
        "k_41": 0.0,
        "k_42": 0.0,
        "k_43": 0.0,
        "k_44": 0.0,
        "k_45": 0.0,
        "k_50": 0.0,
        "k_51": 0.0,
        "k_52": 0.0,
        "k_53": 0.0,
        "k_54": 0.0,
        "k_55": 0.0,
    }


@_kernel
def forces_both(state):
    """The forces, hinges: both. (4 additions, 0 multiplications, 0 divisions)"""
    end_normal = state["end_normal"]
    end_shear = state["end_shear"]
    line_normal = state["line_normal"]
    line_shear = state["line_shear"]
    start_normal = state["start_normal"]
    start_shear = state["start_shear"]
    return {
        "n_a": -line_normal - start_normal,
        "v_a": line_shear + start_shear,
        "m_a": 0.0,
        "n_b": end_normal + line_normal,
        "v_b": -end_shear - line_shear,
        "m_b": 0.0,
    }


@_kernel
def constants_both(state):
    """The constants, hinges: both. (0 additions, 0 multiplications, 1 divisions)"""
    axial_flexibility = state["axial_flexibility"]
    return {
        "k_axial": reciprocal(axial_flexibility),
        "k_aa": 0.0,
        "k_ab": 0.0,
        "k_bb": 0.0,
        "m_a": 0.0,
        "m_b": 0.0,
    }


@_kernel
def analogy(state):
    """The column, loaded with the simply supported moment diagram. (4 additions, 5 multiplications, 1 divisions)"""
    column_area = state["column_area"]
    column_centre = state["column_centre"]
    column_inertia = state["column_inertia"]
    column_load = state["column_load"]
    column_load_moment = state["column_load_moment"]
    end_moment = state["end_moment"]
    length = state["length"]
    start_moment = state["start_moment"]
    strain = state["strain"]
    V = (end_moment - start_moment)*reciprocal(length)
    return {
        "area": column_area,
        "centre": column_centre,
        "inertia": column_inertia,
        "load": column_load - (column_centre*V + start_moment)*column_area,
        "load_moment": column_load_moment - column_inertia*V,
        "elongation": strain*length,
    }


@_kernel
def locate(state, x, side):
    """Checks the point. (0 additions, 0 multiplications, 0 divisions)"""
    length = state["length"]
    require((x >= -1e-12*length) & (x <= 1.000000000001*length), 31)
    state["stop"] = lesser(greater(x, 0.0), length)


@_kernel
def check_span(state):
    """Checks that the deflection can be accurate. (0 additions, 0 multiplications, 0 divisions)"""
    column_area = state["column_area"]
    column_inertia = state["column_inertia"]
    length = state["length"]
    require((column_area > 1e-100), 27)
    require((column_inertia >= 1e-06*square(length)*column_area), 32)


@_kernel
def open_point(state, x, side):
    """Starts the diagrams at a point. (2 additions, 2 multiplications, 0 divisions)"""
    length = state["length"]
    stop = state["stop"]
    margin = 2e-12*length
    new_probe = lesser(greater(side*margin + stop, margin), length - margin)
    state["moment_0"] = 0.0
    state["moment_1"] = 0.0
    state["moment_2"] = 0.0
    state["moment_3"] = 0.0
    state["normal_0"] = 0.0
    state["normal_1"] = 0.0
    state["normal_2"] = 0.0
    state["sampled_EI"] = 0.0
    state["sampled_EA"] = 0.0
    state["sampled_GAs"] = 0.0
    state["sampled_area"] = 0.0
    state["sampled_depth"] = 0.0
    state["offset"] = 0.0
    state["segment_end"] = 0.0
    state["probe"] = new_probe
    state["next_joint"] = length


@_kernel
def open_search(state):
    """Starts the search for the next load point. (0 additions, 0 multiplications, 0 divisions)"""
    next_joint = state["next_joint"]
    probe = state["probe"]
    state["x"] = probe
    state["piece_end"] = next_joint


@_kernel
def close_search(state):
    """Returns to the point. (0 additions, 0 multiplications, 0 divisions)"""
    stop = state["stop"]
    state["x"] = stop


@_kernel
def respond(state):
    """The response at a point, after a march that stops there. (30 additions, 19 multiplications, 3 divisions)"""
    area = state["area"]
    axial_flexibility = state["axial_flexibility"]
    centre = state["centre"]
    covariance = state["covariance"]
    curvature = state["curvature"]
    end_deflection_free = state["end_deflection_free"]
    end_rotation_free = state["end_rotation_free"]
    extension = state["extension"]
    gradient = state["gradient"]
    imposed_moment = state["imposed_moment"]
    imposed_turn = state["imposed_turn"]
    length = state["length"]
    line_anchor = state["line_anchor"]
    line_moment = state["line_moment"]
    line_normal = state["line_normal"]
    line_shear = state["line_shear"]
    mean_moment = state["mean_moment"]
    moment_0 = state["moment_0"]
    moment_1 = state["moment_1"]
    moment_2 = state["moment_2"]
    normal_0 = state["normal_0"]
    normal_1 = state["normal_1"]
    piece_end = state["piece_end"]
    sampled_EI = state["sampled_EI"]
    sampled_GAs = state["sampled_GAs"]
    sampled_area = state["sampled_area"]
    sampled_depth = state["sampled_depth"]
    shear_flexibility = state["shear_flexibility"]
    shear_slip = state["shear_slip"]
    spread = state["spread"]
    start_deflection = state["start_deflection"]
    start_rotation = state["start_rotation"]
    start_shift = state["start_shift"]
    stop = state["stop"]
    strain = state["strain"]
    volume = state["volume"]
    volume_moment = state["volume_moment"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    tmp0 = -stop
    beyond = -centre - tmp0
    inside = (stop < length)
    tmp1 = ((centre - line_anchor)*line_shear + line_moment)*area + area*mean_moment + imposed_turn
    theta = choose(inside | (end_rotation_free > 0.0), start_rotation + tmp1, 0.0)
    M = (-line_anchor - tmp0)*line_shear + volume_moment*weight_across + line_moment + moment_0
    V = volume*weight_across + line_shear + moment_1
    kappa = choose((sampled_depth > 1e-200), reciprocal(sampled_depth), 0.0)*gradient + curvature
    return {
        "deflection": choose(inside | (end_deflection_free > 0.0), centre*imposed_turn + start_rotation*stop + beyond*tmp1 + start_deflection - covariance - imposed_moment - shear_slip - (shear_flexibility + spread)*line_shear, 0.0),
        "rotation": theta,
        "moment": M,
        "shear": V,
        "axial": line_normal + normal_0 - volume*weight_along,
        "axial_displacement": axial_flexibility*line_normal + stop*strain + extension + start_shift,
        "deflection_rate": theta - reciprocal(sampled_GAs)*V,
        "rotation_rate": reciprocal(sampled_EI)*M + kappa,
        "shear_rate": 2.0*moment_2 + sampled_area*weight_across,
        "axial_rate": normal_1 - sampled_area*weight_along,
        "imposed_curvature": kappa,
        "next_break": piece_end,
    }


@_kernel
def section(state):
    """The section at a point. (0 additions, 0 multiplications, 0 divisions)"""
    length = state["length"]
    sampled_EA = state["sampled_EA"]
    sampled_EI = state["sampled_EI"]
    sampled_GAs = state["sampled_GAs"]
    sampled_area = state["sampled_area"]
    sampled_depth = state["sampled_depth"]
    return {
        "EI": sampled_EI,
        "EA": sampled_EA,
        "GAs": sampled_GAs,
        "area": sampled_area,
        "depth": sampled_depth,
        "length": length,
    }


@_kernel
def prismatic_constant_enter(state, L, EI, EA, GAs):
    """Checks the segment. (0 additions, 0 multiplications, 0 divisions)"""
    gradient = state["gradient"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    tmp0 = (L == 0.0)
    require((EI >= 1e-40), 33)
    require((EA >= 1e-40), 34)
    require((GAs >= 1e-40), 14)
    require(tmp0 | ((weight_across == 0.0) & (weight_along == 0.0)), 35)
    require(tmp0 | (gradient == 0.0), 36)


@_kernel
def prismatic_constant_full(state, L, EI, EA, GAs):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 18 multiplications, 3 divisions)"""
    piece_end = state["piece_end"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = reciprocal(EI)*half
    shear_scale = reciprocal(GAs)*half
    axial_scale = reciprocal(EA)*half
    tmp0 = 0.6666666666666666*square(half)
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = bending_scale*tmp0
    state["bending_3"] = 0.0
    state["bending_4"] = 0.4*square(square(half))*bending_scale
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["shear_2"] = shear_scale*tmp0
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = 2.0*axial_scale
    state["axial_1"] = 0.0
    state["axial_2"] = axial_scale*tmp0
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = 0.0
    state["thermal_1"] = 0.0
    state["section_area_0"] = 0.0
    state["section_area_1"] = 0.0
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def prismatic_constant_transverse(state, L, EI, EA, GAs):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 17 multiplications, 3 divisions)"""
    piece_end = state["piece_end"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = reciprocal(EI)*half
    shear_scale = reciprocal(GAs)*half
    axial_scale = reciprocal(EA)*half
    tmp0 = 0.6666666666666666*square(half)
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = bending_scale*tmp0
    state["bending_3"] = 0.0
    state["bending_4"] = 0.4*square(square(half))*bending_scale
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["shear_2"] = shear_scale*tmp0
    state["axial_0"] = 2.0*axial_scale
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def prismatic_constant_sample(state, L, EI, EA, GAs):
    """The section at a point. (0 additions, 0 multiplications, 0 divisions)"""
    length = state["length"]
    next_joint = state["next_joint"]
    probe = state["probe"]
    sampled_EA = state["sampled_EA"]
    sampled_EI = state["sampled_EI"]
    sampled_GAs = state["sampled_GAs"]
    sampled_area = state["sampled_area"]
    sampled_depth = state["sampled_depth"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    here = (probe >= segment_start) & (probe < segment_end)
    state["sampled_EI"] = choose(here, EI, sampled_EI)
    state["sampled_EA"] = choose(here, EA, sampled_EA)
    state["sampled_GAs"] = choose(here, GAs, sampled_GAs)
    state["sampled_area"] = choose(here, 0.0, sampled_area)
    state["sampled_depth"] = choose(here, 0.0, sampled_depth)
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def prismatic_constant_hermite(state, L, EI, EA, GAs):
    """Moments of EI and EA over a piece, by constant. (1 additions, 10 multiplications, 0 divisions)"""
    piece_end = state["piece_end"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    tmp0 = (half > 0.0)
    bending_scale = choose(tmp0, EI*half, 0.0)
    axial_scale = choose(tmp0, EA*half, 0.0)
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = 0.6666666666666666*square(half)*bending_scale
    state["bending_3"] = 0.0
    state["bending_4"] = 0.0
    state["shear_0"] = 0.0
    state["shear_1"] = 0.0
    state["shear_2"] = 0.0
    state["axial_0"] = 2.0*axial_scale
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def power_law_constant_enter(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Checks the segment. (0 additions, 0 multiplications, 0 divisions)"""
    gradient = state["gradient"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    tmp0 = (L == 0.0)
    require((EI_start >= 1e-40), 33)
    require((n >= 1.0) & (n <= 4.0), 37)
    require((EA_start >= 1e-40), 34)
    require((GAs_start >= 1e-40), 14)
    require(tmp0 | ((weight_across == 0.0) & (weight_along == 0.0)), 35)
    require(tmp0 | (gradient == 0.0), 36)


@_kernel
def power_law_constant_full(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 18 multiplications, 3 divisions)"""
    piece_end = state["piece_end"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = reciprocal(EI_start)*half
    shear_scale = reciprocal(GAs_start)*half
    axial_scale = reciprocal(EA_start)*half
    tmp0 = 0.6666666666666666*square(half)
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = bending_scale*tmp0
    state["bending_3"] = 0.0
    state["bending_4"] = 0.4*square(square(half))*bending_scale
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["shear_2"] = shear_scale*tmp0
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = 2.0*axial_scale
    state["axial_1"] = 0.0
    state["axial_2"] = axial_scale*tmp0
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = 0.0
    state["thermal_1"] = 0.0
    state["section_area_0"] = 0.0
    state["section_area_1"] = 0.0
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def power_law_constant_transverse(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 17 multiplications, 3 divisions)"""
    piece_end = state["piece_end"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = reciprocal(EI_start)*half
    shear_scale = reciprocal(GAs_start)*half
    axial_scale = reciprocal(EA_start)*half
    tmp0 = 0.6666666666666666*square(half)
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = bending_scale*tmp0
    state["bending_3"] = 0.0
    state["bending_4"] = 0.4*square(square(half))*bending_scale
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["shear_2"] = shear_scale*tmp0
    state["axial_0"] = 2.0*axial_scale
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def power_law_linear_n1_enter(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Checks the segment. (0 additions, 3 multiplications, 3 divisions)"""
    gradient = state["gradient"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    EI_ratio = choose((EI_start < math.inf), EI_end*reciprocal(EI_start), 1.0)
    EA_ratio = choose((EA_start < math.inf), EA_end*reciprocal(EA_start), 1.0)
    GAs_ratio = choose((GAs_start < math.inf), GAs_end*reciprocal(GAs_start), 1.0)
    tmp0 = (L == 0.0)
    require((EI_end >= 1e-40) & (EI_start >= 1e-40), 38)
    require((lesser(EI_start, EI_end) >= 9.99000999000999e-07*greater(EI_start, EI_end)), 39)
    require((n >= 1.0) & (n <= 4.0), 37)
    require((EA_end >= 1e-40) & (EA_start >= 1e-40), 40)
    require((lesser(EA_start, EA_end) >= 9.99000999000999e-07*greater(EA_start, EA_end)), 41)
    require((GAs_end >= 1e-40) & (GAs_start >= 1e-40), 42)
    require((lesser(GAs_start, GAs_end) >= 9.99000999000999e-07*greater(GAs_start, GAs_end)), 43)
    require(tmp0 | ((weight_across == 0.0) & (weight_along == 0.0)), 35)
    require(tmp0 | (gradient == 0.0), 36)
    state["EI_end_base"] = EI_ratio
    state["EA_end_base"] = EA_ratio
    state["GAs_end_base"] = GAs_ratio


@_kernel
def power_law_linear_n1_full(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by closed form. (46 additions, 116 multiplications, 6 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, 1.0)
    EI_near = EI_end_base*behind_x + ahead_x
    behind_end = (piece_end - segment_start)*per_span
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    EI_far = EI_end_base*behind_end + ahead_end
    mean_EI = 0.5*EI_far + 0.5*EI_near
    tmp2 = quick_reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    u_EI = square(tmp2)*EI_far*EI_near
    T_EI_2 = atanh_tail_2(u_EI)
    tmp3 = square(tau_EI)
    T_EI_1 = 0.3333333333333333 + T_EI_2*tmp3
    T_EI_0 = 1.0 + T_EI_1*tmp3
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp4 = quick_reciprocal(mean_EA)
    tau_EA = 0.5*(EA_far - EA_near)*tmp4
    u_EA = square(tmp4)*EA_far*EA_near
    T_EA_1 = atanh_tail_1(u_EA)
    T_EA_0 = 1.0 + square(tau_EA)*T_EA_1
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp5 = quick_reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp5
    u_GAs = square(tmp5)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = quick_reciprocal(EI_start)*half
    J01_EI = 2.0*T_EI_0
    tmp6 = 2.0*tau_EI
    J11_EI = (1.0 - T_EI_1*u_EI)*tmp6
    tmp7 = square(u_EI)
    J21_EI = 2.0 + 2.0*T_EI_1*tmp7 - 2.0*u_EI
    J31_EI = (1.3333333333333333 + ((0.3333333333333333 - T_EI_2*u_EI)*u_EI - 0.6666666666666666)*u_EI)*tmp6
    J41_EI = 2.0*square(square(u_EI))*T_EI_2 - 0.6666666666666666*(u_EI - 1.0)*(6.0 + tmp7 - u_EI)
    shear_scale = quick_reciprocal(GAs_start)*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs
    axial_scale = quick_reciprocal(EA_start)*half
    J01_EA = 2.0*T_EA_0
    shift_EA = tau_EI - tau_EA
    J11_EA = 2.0*(1.0 - T_EA_1*u_EA)*tau_EA
    J21_EA = 2.0 + 2.0*square(u_EA)*T_EA_1 - 2.0*u_EA
    tmp8 = bending_scale*tmp2
    tmp9 = square(half)
    tmp10 = shear_scale*tmp5
    tmp11 = axial_scale*tmp4
    state["bending_0"] = J01_EI*tmp8
    state["bending_1"] = J11_EI*half*tmp8
    state["bending_2"] = J21_EI*tmp8*tmp9
    state["bending_3"] = (half*square(half))*J31_EI*tmp8
    state["bending_4"] = square(square(half))*J41_EI*tmp8
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = J01_GAs*tmp10
    state["shear_1"] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp10
    state["shear_2"] = (square(shift_GAs)*J01_GAs + 2.0*J11_GAs*shift_GAs + J21_GAs)*tmp10*tmp9
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = J01_EA*tmp11
    state["axial_1"] = (J01_EA*shift_EA + J11_EA)*half*tmp11
    state["axial_2"] = (square(shift_EA)*J01_EA + 2.0*J11_EA*shift_EA + J21_EA)*tmp11*tmp9
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = 0.0
    state["thermal_1"] = 0.0
    state["section_area_0"] = 0.0
    state["section_area_1"] = 0.0
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_EI)*half


@_kernel
def power_law_linear_n1_transverse(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by closed form. (37 additions, 96 multiplications, 6 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, 1.0)
    EI_near = EI_end_base*behind_x + ahead_x
    behind_end = (piece_end - segment_start)*per_span
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    EI_far = EI_end_base*behind_end + ahead_end
    mean_EI = 0.5*EI_far + 0.5*EI_near
    tmp2 = quick_reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    u_EI = square(tmp2)*EI_far*EI_near
    T_EI_2 = atanh_tail_2(u_EI)
    tmp3 = square(tau_EI)
    T_EI_1 = 0.3333333333333333 + T_EI_2*tmp3
    T_EI_0 = 1.0 + T_EI_1*tmp3
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp4 = quick_reciprocal(mean_EA)
    u_EA = square(tmp4)*EA_far*EA_near
    T_EA_0 = atanh_tail_0(u_EA)
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp5 = quick_reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp5
    u_GAs = square(tmp5)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = quick_reciprocal(EI_start)*half
    J01_EI = 2.0*T_EI_0
    tmp6 = 2.0*tau_EI
    J11_EI = (1.0 - T_EI_1*u_EI)*tmp6
    tmp7 = square(u_EI)
    J21_EI = 2.0 + 2.0*T_EI_1*tmp7 - 2.0*u_EI
    J31_EI = (1.3333333333333333 + ((0.3333333333333333 - T_EI_2*u_EI)*u_EI - 0.6666666666666666)*u_EI)*tmp6
    J41_EI = 2.0*square(square(u_EI))*T_EI_2 - 0.6666666666666666*(u_EI - 1.0)*(6.0 + tmp7 - u_EI)
    shear_scale = quick_reciprocal(GAs_start)*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs
    axial_scale = quick_reciprocal(EA_start)*half
    J01_EA = 2.0*T_EA_0
    tmp8 = bending_scale*tmp2
    tmp9 = square(half)
    tmp10 = shear_scale*tmp5
    state["bending_0"] = J01_EI*tmp8
    state["bending_1"] = J11_EI*half*tmp8
    state["bending_2"] = J21_EI*tmp8*tmp9
    state["bending_3"] = (half*square(half))*J31_EI*tmp8
    state["bending_4"] = square(square(half))*J41_EI*tmp8
    state["shear_0"] = J01_GAs*tmp10
    state["shear_1"] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp10
    state["shear_2"] = (square(shift_GAs)*J01_GAs + 2.0*J11_GAs*shift_GAs + J21_GAs)*tmp10*tmp9
    state["axial_0"] = J01_EA*axial_scale*tmp4
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_EI)*half


@_kernel
def power_law_linear_n2_enter(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Checks the segment. (0 additions, 3 multiplications, 3 divisions)"""
    gradient = state["gradient"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    EI_ratio = choose((EI_start < math.inf), EI_end*reciprocal(EI_start), 1.0)
    EA_ratio = choose((EA_start < math.inf), EA_end*reciprocal(EA_start), 1.0)
    GAs_ratio = choose((GAs_start < math.inf), GAs_end*reciprocal(GAs_start), 1.0)
    tmp0 = (L == 0.0)
    require((EI_end >= 1e-40) & (EI_start >= 1e-40), 38)
    require((lesser(EI_start, EI_end) >= 9.99000999000999e-07*greater(EI_start, EI_end)), 39)
    require((n >= 1.0) & (n <= 4.0), 37)
    require((EA_end >= 1e-40) & (EA_start >= 1e-40), 40)
    require((lesser(EA_start, EA_end) >= 9.99000999000999e-07*greater(EA_start, EA_end)), 41)
    require((GAs_end >= 1e-40) & (GAs_start >= 1e-40), 42)
    require((lesser(GAs_start, GAs_end) >= 9.99000999000999e-07*greater(GAs_start, GAs_end)), 43)
    require(tmp0 | ((weight_across == 0.0) & (weight_along == 0.0)), 35)
    require(tmp0 | (gradient == 0.0), 36)
    state["EI_end_base"] = root(EI_ratio)
    state["EA_end_base"] = EA_ratio
    state["GAs_end_base"] = GAs_ratio


@_kernel
def power_law_linear_n2_full(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by closed form. (41 additions, 110 multiplications, 7 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, 1.0)
    EI_near = EI_end_base*behind_x + ahead_x
    behind_end = (piece_end - segment_start)*per_span
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    EI_far = EI_end_base*behind_end + ahead_end
    mean_EI = 0.5*EI_far + 0.5*EI_near
    tmp2 = quick_reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    tmp3 = square(tmp2)
    u_EI = EI_far*EI_near*tmp3
    T_EI_2 = atanh_tail_2(u_EI)
    T_EI_1 = 0.3333333333333333 + square(tau_EI)*T_EI_2
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp4 = quick_reciprocal(mean_EA)
    tau_EA = 0.5*(EA_far - EA_near)*tmp4
    u_EA = square(tmp4)*EA_far*EA_near
    T_EA_1 = atanh_tail_1(u_EA)
    T_EA_0 = 1.0 + square(tau_EA)*T_EA_1
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp5 = quick_reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp5
    u_GAs = square(tmp5)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = quick_reciprocal(EI_start)*half
    J02_EI = 2.0*quick_reciprocal(u_EI)
    tmp6 = 2.0*tau_EI
    J12_EI = T_EI_1*tmp6
    J22_EI = 2.0 - 4.0*T_EI_1*u_EI
    J32_EI = (1.0 + 3.0*square(u_EI)*T_EI_2 - u_EI)*tmp6
    J42_EI = 2.6666666666666665 + ((2.6666666666666665 - 8.0*T_EI_2*u_EI)*u_EI - 3.3333333333333335)*u_EI
    shear_scale = quick_reciprocal(GAs_start)*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs
    axial_scale = quick_reciprocal(EA_start)*half
    J01_EA = 2.0*T_EA_0
    shift_EA = tau_EI - tau_EA
    J11_EA = 2.0*(1.0 - T_EA_1*u_EA)*tau_EA
    J21_EA = 2.0 + 2.0*square(u_EA)*T_EA_1 - 2.0*u_EA
    tmp7 = bending_scale*tmp3
    tmp8 = square(half)
    tmp9 = shear_scale*tmp5
    tmp10 = axial_scale*tmp4
    state["bending_0"] = J02_EI*tmp7
    state["bending_1"] = J12_EI*half*tmp7
    state["bending_2"] = J22_EI*tmp7*tmp8
    state["bending_3"] = (half*square(half))*J32_EI*tmp7
    state["bending_4"] = square(square(half))*J42_EI*tmp7
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = J01_GAs*tmp9
    state["shear_1"] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp9
    state["shear_2"] = (square(shift_GAs)*J01_GAs + 2.0*J11_GAs*shift_GAs + J21_GAs)*tmp8*tmp9
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = J01_EA*tmp10
    state["axial_1"] = (J01_EA*shift_EA + J11_EA)*half*tmp10
    state["axial_2"] = (square(shift_EA)*J01_EA + 2.0*J11_EA*shift_EA + J21_EA)*tmp10*tmp8
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = 0.0
    state["thermal_1"] = 0.0
    state["section_area_0"] = 0.0
    state["section_area_1"] = 0.0
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_EI)*half


@_kernel
def power_law_linear_n2_transverse(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by closed form. (32 additions, 90 multiplications, 7 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, 1.0)
    EI_near = EI_end_base*behind_x + ahead_x
    behind_end = (piece_end - segment_start)*per_span
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    EI_far = EI_end_base*behind_end + ahead_end
    mean_EI = 0.5*EI_far + 0.5*EI_near
    tmp2 = quick_reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    tmp3 = square(tmp2)
    u_EI = EI_far*EI_near*tmp3
    T_EI_2 = atanh_tail_2(u_EI)
    T_EI_1 = 0.3333333333333333 + square(tau_EI)*T_EI_2
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp4 = quick_reciprocal(mean_EA)
    u_EA = square(tmp4)*EA_far*EA_near
    T_EA_0 = atanh_tail_0(u_EA)
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp5 = quick_reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp5
    u_GAs = square(tmp5)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = quick_reciprocal(EI_start)*half
    J02_EI = 2.0*quick_reciprocal(u_EI)
    tmp6 = 2.0*tau_EI
    J12_EI = T_EI_1*tmp6
    J22_EI = 2.0 - 4.0*T_EI_1*u_EI
    J32_EI = (1.0 + 3.0*square(u_EI)*T_EI_2 - u_EI)*tmp6
    J42_EI = 2.6666666666666665 + ((2.6666666666666665 - 8.0*T_EI_2*u_EI)*u_EI - 3.3333333333333335)*u_EI
    shear_scale = quick_reciprocal(GAs_start)*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs
    axial_scale = quick_reciprocal(EA_start)*half
    J01_EA = 2.0*T_EA_0
    tmp7 = bending_scale*tmp3
    tmp8 = square(half)
    tmp9 = shear_scale*tmp5
    state["bending_0"] = J02_EI*tmp7
    state["bending_1"] = J12_EI*half*tmp7
    state["bending_2"] = J22_EI*tmp7*tmp8
    state["bending_3"] = (half*square(half))*J32_EI*tmp7
    state["bending_4"] = square(square(half))*J42_EI*tmp7
    state["shear_0"] = J01_GAs*tmp9
    state["shear_1"] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp9
    state["shear_2"] = (square(shift_GAs)*J01_GAs + 2.0*J11_GAs*shift_GAs + J21_GAs)*tmp8*tmp9
    state["axial_0"] = J01_EA*axial_scale*tmp4
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_EI)*half


@_kernel
def power_law_linear_n3_enter(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Checks the segment. (0 additions, 3 multiplications, 3 divisions)"""
    gradient = state["gradient"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    EI_ratio = choose((EI_start < math.inf), EI_end*reciprocal(EI_start), 1.0)
    EA_ratio = choose((EA_start < math.inf), EA_end*reciprocal(EA_start), 1.0)
    GAs_ratio = choose((GAs_start < math.inf), GAs_end*reciprocal(GAs_start), 1.0)
    tmp0 = (L == 0.0)
    require((EI_end >= 1e-40) & (EI_start >= 1e-40), 38)
    require((lesser(EI_start, EI_end) >= 9.99000999000999e-07*greater(EI_start, EI_end)), 39)
    require((n >= 1.0) & (n <= 4.0), 37)
    require((EA_end >= 1e-40) & (EA_start >= 1e-40), 40)
    require((lesser(EA_start, EA_end) >= 9.99000999000999e-07*greater(EA_start, EA_end)), 41)
    require((GAs_end >= 1e-40) & (GAs_start >= 1e-40), 42)
    require((lesser(GAs_start, GAs_end) >= 9.99000999000999e-07*greater(GAs_start, GAs_end)), 43)
    require(tmp0 | ((weight_across == 0.0) & (weight_along == 0.0)), 35)
    require(tmp0 | (gradient == 0.0), 36)
    state["EI_end_base"] = cube_root(EI_ratio)
    state["EA_end_base"] = EA_ratio
    state["GAs_end_base"] = GAs_ratio


@_kernel
def power_law_linear_n3_full(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by closed form. (38 additions, 108 multiplications, 7 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, 1.0)
    EI_near = EI_end_base*behind_x + ahead_x
    behind_end = (piece_end - segment_start)*per_span
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    EI_far = EI_end_base*behind_end + ahead_end
    mean_EI = 0.5*EI_far + 0.5*EI_near
    tmp2 = quick_reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    u_EI = square(tmp2)*EI_far*EI_near
    T_EI_2 = atanh_tail_2(u_EI)
    T_EI_1 = 0.3333333333333333 + square(tau_EI)*T_EI_2
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp3 = quick_reciprocal(mean_EA)
    tau_EA = 0.5*(EA_far - EA_near)*tmp3
    u_EA = square(tmp3)*EA_far*EA_near
    T_EA_1 = atanh_tail_1(u_EA)
    T_EA_0 = 1.0 + square(tau_EA)*T_EA_1
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp4 = quick_reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp4
    u_GAs = square(tmp4)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = quick_reciprocal(EI_start)*half
    J03_EI = 2.0*square(quick_reciprocal(u_EI))
    J23_EI = 2.0*T_EI_1
    J33_EI = 2.0*(1.0 - 3.0*T_EI_2*u_EI)*tau_EI
    J43_EI = 2.0 + 12.0*square(u_EI)*T_EI_2 - 4.0*u_EI
    shear_scale = quick_reciprocal(GAs_start)*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs
    axial_scale = quick_reciprocal(EA_start)*half
    J01_EA = 2.0*T_EA_0
    shift_EA = tau_EI - tau_EA
    J11_EA = 2.0*(1.0 - T_EA_1*u_EA)*tau_EA
    J21_EA = 2.0 + 2.0*square(u_EA)*T_EA_1 - 2.0*u_EA
    tmp5 = (tmp2*square(tmp2))*bending_scale
    tmp6 = square(half)
    tmp7 = shear_scale*tmp4
    tmp8 = axial_scale*tmp3
    state["bending_0"] = J03_EI*tmp5
    state["bending_1"] = 0.0
    state["bending_2"] = J23_EI*tmp5*tmp6
    state["bending_3"] = (half*square(half))*J33_EI*tmp5
    state["bending_4"] = square(square(half))*J43_EI*tmp5
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = J01_GAs*tmp7
    state["shear_1"] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp7
    state["shear_2"] = (square(shift_GAs)*J01_GAs + 2.0*J11_GAs*shift_GAs + J21_GAs)*tmp6*tmp7
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = J01_EA*tmp8
    state["axial_1"] = (J01_EA*shift_EA + J11_EA)*half*tmp8
    state["axial_2"] = (square(shift_EA)*J01_EA + 2.0*J11_EA*shift_EA + J21_EA)*tmp6*tmp8
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = 0.0
    state["thermal_1"] = 0.0
    state["section_area_0"] = 0.0
    state["section_area_1"] = 0.0
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_EI)*half


@_kernel
def power_law_linear_n3_transverse(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by closed form. (29 additions, 88 multiplications, 7 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, 1.0)
    EI_near = EI_end_base*behind_x + ahead_x
    behind_end = (piece_end - segment_start)*per_span
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    EI_far = EI_end_base*behind_end + ahead_end
    mean_EI = 0.5*EI_far + 0.5*EI_near
    tmp2 = quick_reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    u_EI = square(tmp2)*EI_far*EI_near
    T_EI_2 = atanh_tail_2(u_EI)
    T_EI_1 = 0.3333333333333333 + square(tau_EI)*T_EI_2
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp3 = quick_reciprocal(mean_EA)
    u_EA = square(tmp3)*EA_far*EA_near
    T_EA_0 = atanh_tail_0(u_EA)
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp4 = quick_reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp4
    u_GAs = square(tmp4)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = quick_reciprocal(EI_start)*half
    J03_EI = 2.0*square(quick_reciprocal(u_EI))
    J23_EI = 2.0*T_EI_1
    J33_EI = 2.0*(1.0 - 3.0*T_EI_2*u_EI)*tau_EI
    J43_EI = 2.0 + 12.0*square(u_EI)*T_EI_2 - 4.0*u_EI
    shear_scale = quick_reciprocal(GAs_start)*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs
    axial_scale = quick_reciprocal(EA_start)*half
    J01_EA = 2.0*T_EA_0
    tmp5 = (tmp2*square(tmp2))*bending_scale
    tmp6 = square(half)
    tmp7 = shear_scale*tmp4
    state["bending_0"] = J03_EI*tmp5
    state["bending_1"] = 0.0
    state["bending_2"] = J23_EI*tmp5*tmp6
    state["bending_3"] = (half*square(half))*J33_EI*tmp5
    state["bending_4"] = square(square(half))*J43_EI*tmp5
    state["shear_0"] = J01_GAs*tmp7
    state["shear_1"] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp7
    state["shear_2"] = (square(shift_GAs)*J01_GAs + 2.0*J11_GAs*shift_GAs + J21_GAs)*tmp6*tmp7
    state["axial_0"] = J01_EA*axial_scale*tmp3
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_EI)*half


@_kernel
def power_law_linear_n4_enter(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Checks the segment. (0 additions, 3 multiplications, 3 divisions)"""
    gradient = state["gradient"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    EI_ratio = choose((EI_start < math.inf), EI_end*reciprocal(EI_start), 1.0)
    EA_ratio = choose((EA_start < math.inf), EA_end*reciprocal(EA_start), 1.0)
    GAs_ratio = choose((GAs_start < math.inf), GAs_end*reciprocal(GAs_start), 1.0)
    tmp0 = (L == 0.0)
    require((EI_end >= 1e-40) & (EI_start >= 1e-40), 38)
    require((lesser(EI_start, EI_end) >= 9.99000999000999e-07*greater(EI_start, EI_end)), 39)
    require((n >= 1.0) & (n <= 4.0), 37)
    require((EA_end >= 1e-40) & (EA_start >= 1e-40), 40)
    require((lesser(EA_start, EA_end) >= 9.99000999000999e-07*greater(EA_start, EA_end)), 41)
    require((GAs_end >= 1e-40) & (GAs_start >= 1e-40), 42)
    require((lesser(GAs_start, GAs_end) >= 9.99000999000999e-07*greater(GAs_start, GAs_end)), 43)
    require(tmp0 | ((weight_across == 0.0) & (weight_along == 0.0)), 35)
    require(tmp0 | (gradient == 0.0), 36)
    state["EI_end_base"] = root(root(EI_ratio))
    state["EA_end_base"] = EA_ratio
    state["GAs_end_base"] = GAs_ratio


@_kernel
def power_law_linear_n4_full(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by closed form. (36 additions, 109 multiplications, 7 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, 1.0)
    EI_near = EI_end_base*behind_x + ahead_x
    behind_end = (piece_end - segment_start)*per_span
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    EI_far = EI_end_base*behind_end + ahead_end
    mean_EI = 0.5*EI_far + 0.5*EI_near
    tmp2 = quick_reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    u_EI = square(tmp2)*EI_far*EI_near
    T_EI_2 = atanh_tail_2(u_EI)
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp3 = quick_reciprocal(mean_EA)
    tau_EA = 0.5*(EA_far - EA_near)*tmp3
    u_EA = square(tmp3)*EA_far*EA_near
    T_EA_1 = atanh_tail_1(u_EA)
    T_EA_0 = 1.0 + square(tau_EA)*T_EA_1
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp4 = quick_reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp4
    u_GAs = square(tmp4)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = quick_reciprocal(EI_start)*half
    tmp5 = quick_reciprocal(u_EI)
    J04_EI = 0.6666666666666666*(tmp5*square(tmp5))*(4.0 - u_EI)
    J14_EI = -0.6666666666666666*square(tmp5)*tau_EI
    J24_EI = 0.6666666666666666*tmp5
    J34_EI = 2.0*T_EI_2*tau_EI
    J44_EI = 2.0 - 8.0*T_EI_2*u_EI
    shear_scale = quick_reciprocal(GAs_start)*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs
    axial_scale = quick_reciprocal(EA_start)*half
    J01_EA = 2.0*T_EA_0
    shift_EA = tau_EI - tau_EA
    J11_EA = 2.0*(1.0 - T_EA_1*u_EA)*tau_EA
    J21_EA = 2.0 + 2.0*square(u_EA)*T_EA_1 - 2.0*u_EA
    tmp6 = square(square(tmp2))*bending_scale
    tmp7 = square(half)
    tmp8 = shear_scale*tmp4
    tmp9 = axial_scale*tmp3
    state["bending_0"] = J04_EI*tmp6
    state["bending_1"] = J14_EI*half*tmp6
    state["bending_2"] = J24_EI*tmp6*tmp7
    state["bending_3"] = (half*square(half))*J34_EI*tmp6
    state["bending_4"] = square(square(half))*J44_EI*tmp6
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = J01_GAs*tmp8
    state["shear_1"] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp8
    state["shear_2"] = (square(shift_GAs)*J01_GAs + 2.0*J11_GAs*shift_GAs + J21_GAs)*tmp7*tmp8
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = J01_EA*tmp9
    state["axial_1"] = (J01_EA*shift_EA + J11_EA)*half*tmp9
    state["axial_2"] = (square(shift_EA)*J01_EA + 2.0*J11_EA*shift_EA + J21_EA)*tmp7*tmp9
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = 0.0
    state["thermal_1"] = 0.0
    state["section_area_0"] = 0.0
    state["section_area_1"] = 0.0
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_EI)*half


@_kernel
def power_law_linear_n4_transverse(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by closed form. (27 additions, 89 multiplications, 7 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, 1.0)
    EI_near = EI_end_base*behind_x + ahead_x
    behind_end = (piece_end - segment_start)*per_span
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    EI_far = EI_end_base*behind_end + ahead_end
    mean_EI = 0.5*EI_far + 0.5*EI_near
    tmp2 = quick_reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    u_EI = square(tmp2)*EI_far*EI_near
    T_EI_2 = atanh_tail_2(u_EI)
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp3 = quick_reciprocal(mean_EA)
    u_EA = square(tmp3)*EA_far*EA_near
    T_EA_0 = atanh_tail_0(u_EA)
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp4 = quick_reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp4
    u_GAs = square(tmp4)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = quick_reciprocal(EI_start)*half
    tmp5 = quick_reciprocal(u_EI)
    J04_EI = 0.6666666666666666*(tmp5*square(tmp5))*(4.0 - u_EI)
    J14_EI = -0.6666666666666666*square(tmp5)*tau_EI
    J24_EI = 0.6666666666666666*tmp5
    J34_EI = 2.0*T_EI_2*tau_EI
    J44_EI = 2.0 - 8.0*T_EI_2*u_EI
    shear_scale = quick_reciprocal(GAs_start)*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs
    axial_scale = quick_reciprocal(EA_start)*half
    J01_EA = 2.0*T_EA_0
    tmp6 = square(square(tmp2))*bending_scale
    tmp7 = square(half)
    tmp8 = shear_scale*tmp4
    state["bending_0"] = J04_EI*tmp6
    state["bending_1"] = J14_EI*half*tmp6
    state["bending_2"] = J24_EI*tmp6*tmp7
    state["bending_3"] = (half*square(half))*J34_EI*tmp6
    state["bending_4"] = square(square(half))*J44_EI*tmp6
    state["shear_0"] = J01_GAs*tmp8
    state["shear_1"] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp8
    state["shear_2"] = (square(shift_GAs)*J01_GAs + 2.0*J11_GAs*shift_GAs + J21_GAs)*tmp7*tmp8
    state["axial_0"] = J01_EA*axial_scale*tmp3
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_EI)*half


@_kernel
def power_law_general_enter(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Checks the segment. (0 additions, 3 multiplications, 4 divisions)"""
    gradient = state["gradient"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    EI_ratio = choose((EI_start < math.inf), EI_end*reciprocal(EI_start), 1.0)
    EA_ratio = choose((EA_start < math.inf), EA_end*reciprocal(EA_start), 1.0)
    GAs_ratio = choose((GAs_start < math.inf), GAs_end*reciprocal(GAs_start), 1.0)
    tmp0 = (L == 0.0)
    require((EI_end >= 1e-40) & (EI_start >= 1e-40), 38)
    require((lesser(EI_start, EI_end) >= 9.99000999000999e-07*greater(EI_start, EI_end)), 39)
    require((n >= 1.0) & (n <= 4.0), 37)
    require((EA_end >= 1e-40) & (EA_start >= 1e-40), 40)
    require((lesser(EA_start, EA_end) >= 9.99000999000999e-07*greater(EA_start, EA_end)), 41)
    require((GAs_end >= 1e-40) & (GAs_start >= 1e-40), 42)
    require((lesser(GAs_start, GAs_end) >= 9.99000999000999e-07*greater(GAs_start, GAs_end)), 43)
    require(tmp0 | ((weight_across == 0.0) & (weight_along == 0.0)), 35)
    require(tmp0 | (gradient == 0.0), 36)
    state["EI_end_base"] = power(EI_ratio, reciprocal(n))
    state["EA_end_base"] = EA_ratio
    state["GAs_end_base"] = GAs_ratio


@_kernel
def power_law_general_full(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by quadrature. (288 additions, 245 multiplications, 43 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    ahead_end = choose((per_span > 0.0), (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp1 = 0.5*tried
    width_tried = per_span*tmp1
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    EI_term0 = EI_end_base*behind_mid + ahead_mid
    EI_term1 = EI_end_base - 1.0
    EA_term0 = EA_end_base*behind_mid + ahead_mid
    EA_term1 = EA_end_base - 1.0
    GAs_term0 = GAs_end_base*behind_mid + ahead_mid
    GAs_term1 = GAs_end_base - 1.0
    EI_local1 = EI_term1*width_tried
    EA_local1 = EA_term1*width_tried
    GAs_local1 = GAs_term1*width_tried
    tmp2 = 0.07652652113349734*EI_local1
    EI_node = EI_term0 + tmp2
    tmp3 = 0.07652652113349734*EA_local1
    EA_node = EA_term0 + tmp3
    tmp4 = 0.07652652113349734*GAs_local1
    GAs_node = GAs_term0 + tmp4
    f0_right0 = power(EI_node, -n)
    tmp5 = -EI_term0
    EI_node_2 = -tmp2 - tmp5
    tmp6 = -EA_term0
    EA_node_2 = -tmp3 - tmp6
    tmp7 = -GAs_term0
    GAs_node_2 = -tmp4 - tmp7
    f0_left0 = power(EI_node_2, -n)
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    tmp8 = 0.22778585114164507*EI_local1
    EI_node_3 = EI_term0 + tmp8
    tmp9 = 0.22778585114164507*EA_local1
    EA_node_3 = EA_term0 + tmp9
    tmp10 = 0.22778585114164507*GAs_local1
    GAs_node_3 = GAs_term0 + tmp10
    f0_right1 = power(EI_node_3, -n)
    EI_node_4 = -tmp5 - tmp8
    EA_node_4 = -tmp6 - tmp9
    GAs_node_4 = -tmp10 - tmp7
    f0_left1 = power(EI_node_4, -n)
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    tmp11 = 0.37370608871541955*EI_local1
    EI_node_5 = EI_term0 + tmp11
    tmp12 = 0.37370608871541955*EA_local1
    EA_node_5 = EA_term0 + tmp12
    tmp13 = 0.37370608871541955*GAs_local1
    GAs_node_5 = GAs_term0 + tmp13
    f0_right2 = power(EI_node_5, -n)
    EI_node_6 = -tmp11 - tmp5
    EA_node_6 = -tmp12 - tmp6
    GAs_node_6 = -tmp13 - tmp7
    f0_left2 = power(EI_node_6, -n)
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    tmp14 = 0.5108670019508271*EI_local1
    EI_node_7 = EI_term0 + tmp14
    tmp15 = 0.5108670019508271*EA_local1
    EA_node_7 = EA_term0 + tmp15
    tmp16 = 0.5108670019508271*GAs_local1
    GAs_node_7 = GAs_term0 + tmp16
    f0_right3 = power(EI_node_7, -n)
    EI_node_8 = -tmp14 - tmp5
    EA_node_8 = -tmp15 - tmp6
    GAs_node_8 = -tmp16 - tmp7
    f0_left3 = power(EI_node_8, -n)
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    tmp17 = 0.636053680726515*EI_local1
    EI_node_9 = EI_term0 + tmp17
    tmp18 = 0.636053680726515*EA_local1
    EA_node_9 = EA_term0 + tmp18
    tmp19 = 0.636053680726515*GAs_local1
    GAs_node_9 = GAs_term0 + tmp19
    f0_right4 = power(EI_node_9, -n)
    EI_node_10 = -tmp17 - tmp5
    EA_node_10 = -tmp18 - tmp6
    GAs_node_10 = -tmp19 - tmp7
    f0_left4 = power(EI_node_10, -n)
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    tmp20 = 0.7463319064601508*EI_local1
    EI_node_11 = EI_term0 + tmp20
    tmp21 = 0.7463319064601508*EA_local1
    EA_node_11 = EA_term0 + tmp21
    tmp22 = 0.7463319064601508*GAs_local1
    GAs_node_11 = GAs_term0 + tmp22
    f0_right5 = power(EI_node_11, -n)
    EI_node_12 = -tmp20 - tmp5
    EA_node_12 = -tmp21 - tmp6
    GAs_node_12 = -tmp22 - tmp7
    f0_left5 = power(EI_node_12, -n)
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    tmp23 = 0.8391169718222188*EI_local1
    EI_node_13 = EI_term0 + tmp23
    tmp24 = 0.8391169718222188*EA_local1
    EA_node_13 = EA_term0 + tmp24
    tmp25 = 0.8391169718222188*GAs_local1
    GAs_node_13 = GAs_term0 + tmp25
    f0_right6 = power(EI_node_13, -n)
    EI_node_14 = -tmp23 - tmp5
    EA_node_14 = -tmp24 - tmp6
    GAs_node_14 = -tmp25 - tmp7
    f0_left6 = power(EI_node_14, -n)
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    tmp26 = 0.912234428251326*EI_local1
    EI_node_15 = EI_term0 + tmp26
    tmp27 = 0.912234428251326*EA_local1
    EA_node_15 = EA_term0 + tmp27
    tmp28 = 0.912234428251326*GAs_local1
    GAs_node_15 = GAs_term0 + tmp28
    f0_right7 = power(EI_node_15, -n)
    EI_node_16 = -tmp26 - tmp5
    EA_node_16 = -tmp27 - tmp6
    GAs_node_16 = -tmp28 - tmp7
    f0_left7 = power(EI_node_16, -n)
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    tmp29 = 0.9639719272779138*EI_local1
    EI_node_17 = EI_term0 + tmp29
    tmp30 = 0.9639719272779138*EA_local1
    EA_node_17 = EA_term0 + tmp30
    tmp31 = 0.9639719272779138*GAs_local1
    GAs_node_17 = GAs_term0 + tmp31
    f0_right8 = power(EI_node_17, -n)
    EI_node_18 = -tmp29 - tmp5
    EA_node_18 = -tmp30 - tmp6
    GAs_node_18 = -tmp31 - tmp7
    f0_left8 = power(EI_node_18, -n)
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    tmp32 = 0.9931285991850949*EI_local1
    EI_node_19 = EI_term0 + tmp32
    tmp33 = 0.9931285991850949*EA_local1
    EA_node_19 = EA_term0 + tmp33
    tmp34 = 0.9931285991850949*GAs_local1
    GAs_node_19 = GAs_term0 + tmp34
    f0_right9 = power(EI_node_19, -n)
    EI_node_20 = -tmp32 - tmp5
    EA_node_20 = -tmp33 - tmp6
    GAs_node_20 = -tmp34 - tmp7
    f0_left9 = power(EI_node_20, -n)
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = quick_reciprocal(GAs_node)
    f1_left0 = quick_reciprocal(GAs_node_2)
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = quick_reciprocal(GAs_node_3)
    f1_left1 = quick_reciprocal(GAs_node_4)
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = quick_reciprocal(GAs_node_5)
    f1_left2 = quick_reciprocal(GAs_node_6)
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = quick_reciprocal(GAs_node_7)
    f1_left3 = quick_reciprocal(GAs_node_8)
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = quick_reciprocal(GAs_node_9)
    f1_left4 = quick_reciprocal(GAs_node_10)
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = quick_reciprocal(GAs_node_11)
    f1_left5 = quick_reciprocal(GAs_node_12)
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = quick_reciprocal(GAs_node_13)
    f1_left6 = quick_reciprocal(GAs_node_14)
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = quick_reciprocal(GAs_node_15)
    f1_left7 = quick_reciprocal(GAs_node_16)
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = quick_reciprocal(GAs_node_17)
    f1_left8 = quick_reciprocal(GAs_node_18)
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = quick_reciprocal(GAs_node_19)
    f1_left9 = quick_reciprocal(GAs_node_20)
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f2_right0 = quick_reciprocal(EA_node)
    f2_left0 = quick_reciprocal(EA_node_2)
    f2_even0 = f2_left0 + f2_right0
    f2_odd0 = f2_right0 - f2_left0
    f2_right1 = quick_reciprocal(EA_node_3)
    f2_left1 = quick_reciprocal(EA_node_4)
    f2_even1 = f2_left1 + f2_right1
    f2_odd1 = f2_right1 - f2_left1
    f2_right2 = quick_reciprocal(EA_node_5)
    f2_left2 = quick_reciprocal(EA_node_6)
    f2_even2 = f2_left2 + f2_right2
    f2_odd2 = f2_right2 - f2_left2
    f2_right3 = quick_reciprocal(EA_node_7)
    f2_left3 = quick_reciprocal(EA_node_8)
    f2_even3 = f2_left3 + f2_right3
    f2_odd3 = f2_right3 - f2_left3
    f2_right4 = quick_reciprocal(EA_node_9)
    f2_left4 = quick_reciprocal(EA_node_10)
    f2_even4 = f2_left4 + f2_right4
    f2_odd4 = f2_right4 - f2_left4
    f2_right5 = quick_reciprocal(EA_node_11)
    f2_left5 = quick_reciprocal(EA_node_12)
    f2_even5 = f2_left5 + f2_right5
    f2_odd5 = f2_right5 - f2_left5
    f2_right6 = quick_reciprocal(EA_node_13)
    f2_left6 = quick_reciprocal(EA_node_14)
    f2_even6 = f2_left6 + f2_right6
    f2_odd6 = f2_right6 - f2_left6
    f2_right7 = quick_reciprocal(EA_node_15)
    f2_left7 = quick_reciprocal(EA_node_16)
    f2_even7 = f2_left7 + f2_right7
    f2_odd7 = f2_right7 - f2_left7
    f2_right8 = quick_reciprocal(EA_node_17)
    f2_left8 = quick_reciprocal(EA_node_18)
    f2_even8 = f2_left8 + f2_right8
    f2_odd8 = f2_right8 - f2_left8
    f2_right9 = quick_reciprocal(EA_node_19)
    f2_left9 = quick_reciprocal(EA_node_20)
    f2_even9 = f2_left9 + f2_right9
    f2_odd9 = f2_right9 - f2_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    f2_legendre18 = 0.08283666506667865*f2_even9 + 0.46004441062588863*f2_even1 + 0.8516817184994455*f2_even5 + 0.5024279548484706*f2_even7 + 0.8558671090611757*f2_even3 - 0.1601510197053275*f2_even0 - 0.2774731317912958*f2_even8 - 0.7017057024963389*f2_even2 - 0.7073622704303778*f2_even6 - 0.906165733678319*f2_even4
    f2_legendre19 = 0.2828259232401669*f2_odd7 + 0.8603008700823492*f2_odd3 + 1.0371101650464325*f2_odd1 + 0.58599942984647*f2_odd5 + 0.042832063200109585*f2_odd9 - 0.432883730175056*f2_odd6 - 0.9642212734076209*f2_odd2 - 1.0746563623111902*f2_odd0 - 0.1478115687602048*f2_odd8 - 0.7315866000416753*f2_odd4
    f2_moment0 = 0.14917298647260374*f2_even1 + 0.15275338713072584*f2_even0 + 0.13168863844917664*f2_even3 + 0.06267204833410907*f2_even7 + 0.017614007139152118*f2_even9 + 0.14209610931838204*f2_even2 + 0.04060142980038694*f2_even8 + 0.08327674157670475*f2_even6 + 0.10193011981724044*f2_even5 + 0.11819453196151841*f2_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0) | (magnitude(f2_legendre18) + magnitude(f2_legendre19) > 3e-07*f2_moment0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = quick_reciprocal(EI_start)*half
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    shear_scale = quick_reciprocal(GAs_start)*half
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    axial_scale = quick_reciprocal(EA_start)*half
    f2_moment1 = 0.01168968530847279*f2_odd0 + 0.06987892721506596*f2_odd6 + 0.0751780670958715*f2_odd4 + 0.039138638534917926*f2_odd8 + 0.07607370064891265*f2_odd5 + 0.06727537991551728*f2_odd3 + 0.03397949569100315*f2_odd1 + 0.017492974236142406*f2_odd9 + 0.05310218123505124*f2_odd2 + 0.057171600179405445*f2_odd7
    f2_moment2 = 0.05677623003678179*f2_even5 + 0.04781728628623398*f2_even4 + 0.0343687716425432*f2_even3 + 0.03772854881953845*f2_even8 + 0.019844608451608348*f2_even2 + 0.058636593798891384*f2_even6 + 0.0077400483473390146*f2_even1 + 0.017372772998721062*f2_even9 + 0.05215390200187333*f2_even7 + 0.0008945709498027764*f2_even0
    tmp35 = square(half)
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = bending_scale*f0_moment2*tmp35
    state["bending_3"] = (half*square(half))*bending_scale*f0_moment3
    state["bending_4"] = square(square(half))*bending_scale*f0_moment4
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = f1_moment0*shear_scale
    state["shear_1"] = f1_moment1*half*shear_scale
    state["shear_2"] = f1_moment2*shear_scale*tmp35
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = axial_scale*f2_moment0
    state["axial_1"] = axial_scale*f2_moment1*half
    state["axial_2"] = axial_scale*f2_moment2*tmp35
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = 0.0
    state["thermal_1"] = 0.0
    state["section_area_0"] = 0.0
    state["section_area_1"] = 0.0
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def power_law_general_sample(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """The section at a point. (5 additions, 8 multiplications, 0 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    length = state["length"]
    next_joint = state["next_joint"]
    per_span = state["per_span"]
    probe = state["probe"]
    sampled_EA = state["sampled_EA"]
    sampled_EI = state["sampled_EI"]
    sampled_GAs = state["sampled_GAs"]
    sampled_area = state["sampled_area"]
    sampled_depth = state["sampled_depth"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stop = state["stop"]
    at = lesser(greater(stop, segment_start), segment_end)
    tmp0 = -at
    behind_stop = (-segment_start - tmp0)*per_span
    ahead_stop = choose((per_span > 0.0), (segment_end + tmp0)*per_span, 1.0)
    EI_here = EI_end_base*behind_stop + ahead_stop
    EA_here = EA_end_base*behind_stop + ahead_stop
    GAs_here = GAs_end_base*behind_stop + ahead_stop
    here = (probe >= segment_start) & (probe < segment_end)
    state["sampled_EI"] = choose(here, EI_start*power(EI_here, n), sampled_EI)
    state["sampled_EA"] = choose(here, EA_start*EA_here, sampled_EA)
    state["sampled_GAs"] = choose(here, GAs_start*GAs_here, sampled_GAs)
    state["sampled_area"] = choose(here, 0.0, sampled_area)
    state["sampled_depth"] = choose(here, 0.0, sampled_depth)
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def power_law_general_hermite(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of EI and EA over a piece, by quadrature. (164 additions, 124 multiplications, 0 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    ahead_end = choose((per_span > 0.0), (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp1 = 0.5*tried
    width_tried = per_span*tmp1
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    EI_term0 = EI_end_base*behind_mid + ahead_mid
    EI_term1 = EI_end_base - 1.0
    EA_term0 = EA_end_base*behind_mid + ahead_mid
    EA_term1 = EA_end_base - 1.0
    EI_local1 = EI_term1*width_tried
    EA_local1 = EA_term1*width_tried
    tmp2 = 0.07652652113349734*EI_local1
    EI_node = EI_term0 + tmp2
    tmp3 = 0.07652652113349734*EA_local1
    EA_node = EA_term0 + tmp3
    f0_right0 = power(EI_node, n)
    tmp4 = -EI_term0
    EI_node_2 = -tmp2 - tmp4
    tmp5 = -EA_term0
    EA_node_2 = -tmp3 - tmp5
    f0_left0 = power(EI_node_2, n)
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    tmp6 = 0.22778585114164507*EI_local1
    EI_node_3 = EI_term0 + tmp6
    tmp7 = 0.22778585114164507*EA_local1
    EA_node_3 = EA_term0 + tmp7
    f0_right1 = power(EI_node_3, n)
    EI_node_4 = -tmp4 - tmp6
    EA_node_4 = -tmp5 - tmp7
    f0_left1 = power(EI_node_4, n)
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    tmp8 = 0.37370608871541955*EI_local1
    EI_node_5 = EI_term0 + tmp8
    tmp9 = 0.37370608871541955*EA_local1
    EA_node_5 = EA_term0 + tmp9
    f0_right2 = power(EI_node_5, n)
    EI_node_6 = -tmp4 - tmp8
    EA_node_6 = -tmp5 - tmp9
    f0_left2 = power(EI_node_6, n)
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    tmp10 = 0.5108670019508271*EI_local1
    EI_node_7 = EI_term0 + tmp10
    tmp11 = 0.5108670019508271*EA_local1
    EA_node_7 = EA_term0 + tmp11
    f0_right3 = power(EI_node_7, n)
    EI_node_8 = -tmp10 - tmp4
    EA_node_8 = -tmp11 - tmp5
    f0_left3 = power(EI_node_8, n)
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    tmp12 = 0.636053680726515*EI_local1
    EI_node_9 = EI_term0 + tmp12
    tmp13 = 0.636053680726515*EA_local1
    EA_node_9 = EA_term0 + tmp13
    f0_right4 = power(EI_node_9, n)
    EI_node_10 = -tmp12 - tmp4
    EA_node_10 = -tmp13 - tmp5
    f0_left4 = power(EI_node_10, n)
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    tmp14 = 0.7463319064601508*EI_local1
    EI_node_11 = EI_term0 + tmp14
    tmp15 = 0.7463319064601508*EA_local1
    EA_node_11 = EA_term0 + tmp15
    f0_right5 = power(EI_node_11, n)
    EI_node_12 = -tmp14 - tmp4
    EA_node_12 = -tmp15 - tmp5
    f0_left5 = power(EI_node_12, n)
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    tmp16 = 0.8391169718222188*EI_local1
    EI_node_13 = EI_term0 + tmp16
    tmp17 = 0.8391169718222188*EA_local1
    EA_node_13 = EA_term0 + tmp17
    f0_right6 = power(EI_node_13, n)
    EI_node_14 = -tmp16 - tmp4
    EA_node_14 = -tmp17 - tmp5
    f0_left6 = power(EI_node_14, n)
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    tmp18 = 0.912234428251326*EI_local1
    EI_node_15 = EI_term0 + tmp18
    tmp19 = 0.912234428251326*EA_local1
    EA_node_15 = EA_term0 + tmp19
    f0_right7 = power(EI_node_15, n)
    EI_node_16 = -tmp18 - tmp4
    EA_node_16 = -tmp19 - tmp5
    f0_left7 = power(EI_node_16, n)
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    tmp20 = 0.9639719272779138*EI_local1
    EI_node_17 = EI_term0 + tmp20
    tmp21 = 0.9639719272779138*EA_local1
    EA_node_17 = EA_term0 + tmp21
    f0_right8 = power(EI_node_17, n)
    EI_node_18 = -tmp20 - tmp4
    EA_node_18 = -tmp21 - tmp5
    f0_left8 = power(EI_node_18, n)
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    tmp22 = 0.9931285991850949*EI_local1
    EI_node_19 = EI_term0 + tmp22
    tmp23 = 0.9931285991850949*EA_local1
    EA_node_19 = EA_term0 + tmp23
    f0_right9 = power(EI_node_19, n)
    EI_node_20 = -tmp22 - tmp4
    EA_node_20 = -tmp23 - tmp5
    f0_left9 = power(EI_node_20, n)
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_even0 = EA_node + EA_node_2
    f1_odd0 = EA_node - EA_node_2
    f1_even1 = EA_node_3 + EA_node_4
    f1_odd1 = EA_node_3 - EA_node_4
    f1_even2 = EA_node_5 + EA_node_6
    f1_odd2 = EA_node_5 - EA_node_6
    f1_even3 = EA_node_7 + EA_node_8
    f1_odd3 = EA_node_7 - EA_node_8
    f1_even4 = EA_node_10 + EA_node_9
    f1_odd4 = EA_node_9 - EA_node_10
    f1_even5 = EA_node_11 + EA_node_12
    f1_odd5 = EA_node_11 - EA_node_12
    f1_even6 = EA_node_13 + EA_node_14
    f1_odd6 = EA_node_13 - EA_node_14
    f1_even7 = EA_node_15 + EA_node_16
    f1_odd7 = EA_node_15 - EA_node_16
    f1_even8 = EA_node_17 + EA_node_18
    f1_odd8 = EA_node_17 - EA_node_18
    f1_even9 = EA_node_19 + EA_node_20
    f1_odd9 = EA_node_19 - EA_node_20
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    tmp24 = (half > 0.0)
    bending_scale = choose(tmp24, EI_start*half, 0.0)
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    axial_scale = choose(tmp24, EA_start*half, 0.0)
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = square(half)*bending_scale*f0_moment2
    state["bending_3"] = 0.0
    state["bending_4"] = 0.0
    state["shear_0"] = 0.0
    state["shear_1"] = 0.0
    state["shear_2"] = 0.0
    state["axial_0"] = axial_scale*f1_moment0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def rectangle_constant_enter(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Checks the segment. (0 additions, 0 multiplications, 0 divisions)"""
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((b_start >= 1e-15) & (b_start <= 1000000000000000.0), 9)
    require((h_start >= 1e-15) & (h_start <= 1000000000000000.0), 44)
    require((G >= 1e-40), 11)


@_kernel
def rectangle_constant_full(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 28 multiplications, 4 divisions)"""
    piece_end = state["piece_end"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    tmp0 = reciprocal(h_start)
    tmp1 = reciprocal(b_start)
    tmp2 = reciprocal(E)*tmp1
    bending_scale = 12.0*(tmp0*square(tmp0))*half*tmp2
    tmp3 = half*tmp0
    shear_scale = 1.2*reciprocal(G)*tmp1*tmp3
    axial_scale = tmp2*tmp3
    thermal_scale = tmp3
    tmp4 = 0.6666666666666666*square(half)
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = bending_scale*tmp4
    state["bending_3"] = 0.0
    state["bending_4"] = 0.4*square(square(half))*bending_scale
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["shear_2"] = shear_scale*tmp4
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = 2.0*axial_scale
    state["axial_1"] = 0.0
    state["axial_2"] = axial_scale*tmp4
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = 2.0*thermal_scale
    state["thermal_1"] = 0.0
    state["section_area_0"] = b_start*h_start
    state["section_area_1"] = 0.0
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def rectangle_constant_transverse(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 25 multiplications, 4 divisions)"""
    piece_end = state["piece_end"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    tmp0 = reciprocal(h_start)
    tmp1 = reciprocal(b_start)
    tmp2 = reciprocal(E)*half*tmp1
    bending_scale = 12.0*(tmp0*square(tmp0))*tmp2
    shear_scale = 1.2*reciprocal(G)*half*tmp0*tmp1
    axial_scale = tmp0*tmp2
    tmp3 = 0.6666666666666666*square(half)
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = bending_scale*tmp3
    state["bending_3"] = 0.0
    state["bending_4"] = 0.4*square(square(half))*bending_scale
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["shear_2"] = shear_scale*tmp3
    state["axial_0"] = 2.0*axial_scale
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def rectangle_linear_b_enter(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Checks the segment. (0 additions, 0 multiplications, 0 divisions)"""
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((b_end >= 1e-15) & (b_start >= 1e-15) & (b_end <= 1000000000000000.0) & (b_start <= 1000000000000000.0), 6)
    require((lesser(b_start, b_end) >= 0.0009990009990009992*greater(b_start, b_end)), 8)
    require((h_start >= 1e-15) & (h_start <= 1000000000000000.0), 44)
    require((G >= 1e-40), 11)


@_kernel
def rectangle_linear_b_full(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by closed form. (27 additions, 85 multiplications, 4 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, 1.0)
    b_near = b_end*behind_x + b_start*ahead_x
    behind_end = (piece_end - segment_start)*per_span
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    b_far = b_end*behind_end + b_start*ahead_end
    mean_b = 0.5*b_far + 0.5*b_near
    tmp2 = reciprocal(mean_b)
    tau_b = 0.5*(b_far - b_near)*tmp2
    u_b = square(tmp2)*b_far*b_near
    T_b_2 = atanh_tail_2(u_b)
    tmp3 = square(tau_b)
    T_b_1 = 0.3333333333333333 + T_b_2*tmp3
    T_b_0 = 1.0 + T_b_1*tmp3
    tmp4 = 0.5*piece_end + 0.5*tmp0
    half = stretch*tmp4
    tmp6 = reciprocal(h_start)
    tmp5 = reciprocal(E)
    bending_scale = 12.0*(tmp6*square(tmp6))*half*tmp5
    J01_b = 2.0*T_b_0
    tmp7 = 2.0*tau_b
    J11_b = (1.0 - T_b_1*u_b)*tmp7
    tmp8 = square(u_b)
    J21_b = 2.0 + 2.0*T_b_1*tmp8 - 2.0*u_b
    J31_b = (1.3333333333333333 + ((0.3333333333333333 - T_b_2*u_b)*u_b - 0.6666666666666666)*u_b)*tmp7
    J41_b = 2.0*square(square(u_b))*T_b_2 - 0.6666666666666666*(u_b - 1.0)*(6.0 + tmp8 - u_b)
    tmp9 = half*tmp6
    shear_scale = 1.2*reciprocal(G)*tmp9
    axial_scale = tmp5*tmp9
    thermal_scale = tmp9
    width = per_span*tmp4
    tmp10 = 1.0 - tau_b
    behind_origin = tmp10*width + behind_x
    ahead_origin = (1.0 + tau_b)*width + ahead_end
    b_term0 = b_end*behind_origin + b_start*ahead_origin
    b_term1 = b_end - b_start
    tmp11 = J01_b*tmp2
    tmp12 = bending_scale*tmp2
    tmp13 = J11_b*half
    tmp14 = square(half)*J21_b
    tmp15 = shear_scale*tmp2
    tmp16 = axial_scale*tmp2
    tmp17 = 2.0*thermal_scale
    state["bending_0"] = bending_scale*tmp11
    state["bending_1"] = tmp12*tmp13
    state["bending_2"] = tmp12*tmp14
    state["bending_3"] = (half*square(half))*J31_b*tmp12
    state["bending_4"] = square(square(half))*J41_b*tmp12
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = shear_scale*tmp11
    state["shear_1"] = tmp13*tmp15
    state["shear_2"] = tmp14*tmp15
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = axial_scale*tmp11
    state["axial_1"] = tmp13*tmp16
    state["axial_2"] = tmp14*tmp16
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = tmp17
    state["thermal_1"] = half*tau_b*tmp17
    state["section_area_0"] = h_start*b_term0
    state["section_area_1"] = h_start*per_span*b_term1
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half*tmp10


@_kernel
def rectangle_linear_b_transverse(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by closed form. (22 additions, 70 multiplications, 4 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, 1.0)
    b_near = b_end*behind_x + b_start*ahead_x
    behind_end = (piece_end - segment_start)*per_span
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    b_far = b_end*behind_end + b_start*ahead_end
    mean_b = 0.5*b_far + 0.5*b_near
    tmp2 = reciprocal(mean_b)
    tau_b = 0.5*(b_far - b_near)*tmp2
    u_b = square(tmp2)*b_far*b_near
    T_b_2 = atanh_tail_2(u_b)
    tmp3 = square(tau_b)
    T_b_1 = 0.3333333333333333 + T_b_2*tmp3
    T_b_0 = 1.0 + T_b_1*tmp3
    half = 0.5*(piece_end + tmp0)*stretch
    tmp4 = reciprocal(h_start)
    tmp5 = reciprocal(E)*half
    bending_scale = 12.0*(tmp4*square(tmp4))*tmp5
    J01_b = 2.0*T_b_0
    tmp6 = 2.0*tau_b
    J11_b = (1.0 - T_b_1*u_b)*tmp6
    tmp7 = square(u_b)
    J21_b = 2.0 + 2.0*T_b_1*tmp7 - 2.0*u_b
    J31_b = (1.3333333333333333 + ((0.3333333333333333 - T_b_2*u_b)*u_b - 0.6666666666666666)*u_b)*tmp6
    J41_b = 2.0*square(square(u_b))*T_b_2 - 0.6666666666666666*(u_b - 1.0)*(6.0 + tmp7 - u_b)
    shear_scale = 1.2*reciprocal(G)*half*tmp4
    axial_scale = tmp4*tmp5
    tmp8 = J01_b*tmp2
    tmp10 = J11_b*half
    tmp9 = bending_scale*tmp2
    tmp11 = square(half)*J21_b
    tmp12 = shear_scale*tmp2
    state["bending_0"] = bending_scale*tmp8
    state["bending_1"] = tmp10*tmp9
    state["bending_2"] = tmp11*tmp9
    state["bending_3"] = (half*square(half))*J31_b*tmp9
    state["bending_4"] = square(square(half))*J41_b*tmp9
    state["shear_0"] = shear_scale*tmp8
    state["shear_1"] = tmp10*tmp12
    state["shear_2"] = tmp11*tmp12
    state["axial_0"] = axial_scale*tmp8
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_b)*half


@_kernel
def rectangle_linear_h_enter(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Checks the segment. (0 additions, 0 multiplications, 0 divisions)"""
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((b_start >= 1e-15) & (b_start <= 1000000000000000.0), 9)
    require((h_end >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((lesser(h_start, h_end) >= 0.0009990009990009992*greater(h_start, h_end)), 3)
    require((G >= 1e-40), 11)


@_kernel
def rectangle_linear_h_full(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by closed form. (23 additions, 80 multiplications, 5 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, 1.0)
    h_near = h_end*behind_x + h_start*ahead_x
    behind_end = (piece_end - segment_start)*per_span
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    h_far = h_end*behind_end + h_start*ahead_end
    mean_h = 0.5*h_far + 0.5*h_near
    tmp2 = quick_reciprocal(mean_h)
    tau_h = 0.5*(h_far - h_near)*tmp2
    u_h = square(tmp2)*h_far*h_near
    T_h_2 = atanh_tail_2(u_h)
    tmp3 = square(tau_h)
    T_h_1 = 0.3333333333333333 + T_h_2*tmp3
    T_h_0 = 1.0 + T_h_1*tmp3
    tmp4 = 0.5*piece_end + 0.5*tmp0
    half = stretch*tmp4
    tmp5 = quick_reciprocal(b_start)*half
    tmp6 = quick_reciprocal(E)*tmp5
    bending_scale = 12.0*tmp6
    J03_h = 2.0*square(quick_reciprocal(u_h))
    tmp7 = 2.0*T_h_1
    J23_h = tmp7
    tmp8 = 2.0*tau_h
    J33_h = (1.0 - 3.0*T_h_2*u_h)*tmp8
    tmp9 = square(u_h)
    J43_h = 2.0 + 12.0*T_h_2*tmp9 - 4.0*u_h
    shear_scale = 1.2*quick_reciprocal(G)*tmp5
    J01_h = 2.0*T_h_0
    J11_h = (1.0 - T_h_1*u_h)*tmp8
    J21_h = 2.0 + tmp7*tmp9 - 2.0*u_h
    axial_scale = tmp6
    width = per_span*tmp4
    tmp10 = 1.0 - tau_h
    behind_origin = tmp10*width + behind_x
    ahead_origin = (1.0 + tau_h)*width + ahead_end
    h_term0 = h_end*behind_origin + h_start*ahead_origin
    h_term1 = h_end - h_start
    tmp11 = (tmp2*square(tmp2))*bending_scale
    tmp12 = square(half)
    tmp13 = J01_h*tmp2
    tmp14 = J11_h*tmp2
    tmp15 = half*tmp14
    tmp16 = J21_h*tmp12*tmp2
    state["bending_0"] = J03_h*tmp11
    state["bending_1"] = 0.0
    state["bending_2"] = J23_h*tmp11*tmp12
    state["bending_3"] = (half*square(half))*J33_h*tmp11
    state["bending_4"] = square(square(half))*J43_h*tmp11
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = shear_scale*tmp13
    state["shear_1"] = shear_scale*tmp15
    state["shear_2"] = shear_scale*tmp16
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = axial_scale*tmp13
    state["axial_1"] = axial_scale*tmp15
    state["axial_2"] = axial_scale*tmp16
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = half*tmp13
    state["thermal_1"] = tmp12*tmp14
    state["section_area_0"] = b_start*h_term0
    state["section_area_1"] = b_start*per_span*h_term1
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half*tmp10


@_kernel
def rectangle_linear_h_transverse(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by closed form. (18 additions, 66 multiplications, 5 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, 1.0)
    h_near = h_end*behind_x + h_start*ahead_x
    behind_end = (piece_end - segment_start)*per_span
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    h_far = h_end*behind_end + h_start*ahead_end
    mean_h = 0.5*h_far + 0.5*h_near
    tmp2 = quick_reciprocal(mean_h)
    tau_h = 0.5*(h_far - h_near)*tmp2
    u_h = square(tmp2)*h_far*h_near
    T_h_2 = atanh_tail_2(u_h)
    tmp3 = square(tau_h)
    T_h_1 = 0.3333333333333333 + T_h_2*tmp3
    T_h_0 = 1.0 + T_h_1*tmp3
    half = 0.5*(piece_end + tmp0)*stretch
    tmp4 = quick_reciprocal(b_start)*half
    tmp5 = quick_reciprocal(E)*tmp4
    bending_scale = 12.0*tmp5
    J03_h = 2.0*square(quick_reciprocal(u_h))
    tmp6 = 2.0*T_h_1
    J23_h = tmp6
    tmp7 = 2.0*tau_h
    J33_h = (1.0 - 3.0*T_h_2*u_h)*tmp7
    tmp8 = square(u_h)
    J43_h = 2.0 + 12.0*T_h_2*tmp8 - 4.0*u_h
    shear_scale = 1.2*quick_reciprocal(G)*tmp4
    J01_h = 2.0*T_h_0
    J11_h = (1.0 - T_h_1*u_h)*tmp7
    J21_h = 2.0 + tmp6*tmp8 - 2.0*u_h
    axial_scale = tmp5
    tmp9 = (tmp2*square(tmp2))*bending_scale
    tmp10 = square(half)
    tmp11 = J01_h*tmp2
    tmp12 = shear_scale*tmp2
    state["bending_0"] = J03_h*tmp9
    state["bending_1"] = 0.0
    state["bending_2"] = J23_h*tmp10*tmp9
    state["bending_3"] = (half*square(half))*J33_h*tmp9
    state["bending_4"] = square(square(half))*J43_h*tmp9
    state["shear_0"] = shear_scale*tmp11
    state["shear_1"] = J11_h*half*tmp12
    state["shear_2"] = J21_h*tmp10*tmp12
    state["axial_0"] = axial_scale*tmp11
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_h)*half


@_kernel
def rectangle_curved_h_enter(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Checks the segment. (5 additions, 4 multiplications, 0 divisions)"""
    tmp0 = 0.5*h_end + 0.5*h_start - 2.0*h_mid
    control = -tmp0
    least = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid)
    margin = h_start - least
    margin_2 = h_end - least
    control_2 = -least - tmp0
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((b_start >= 1e-15) & (b_start <= 1000000000000000.0), 9)
    require((h_end >= 1e-15) & (h_mid >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_mid <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((h_end > 0.0) & (h_start > 0.0) & ((control >= 0.0) | (h_end*h_start > square(control))), 2)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 3)
    require((G >= 1e-40), 11)


@_kernel
def rectangle_curved_h_full(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (218 additions, 273 multiplications, 23 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp2 = 0.5*tried
    width_tried = per_span*tmp2
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    h_bulge = h_mid - 0.5*h_end - 0.5*h_start
    tmp3 = 4.0*h_bulge
    tmp4 = behind_mid*tmp3
    h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp4
    tmp5 = h_end - h_start
    h_term1 = ahead_mid*tmp3 + tmp5 - tmp4
    h_term2 = -tmp3
    h_local1 = h_term1*width_tried
    h_local2 = square(width_tried)*h_term2
    h_even = 0.005856308436795614*h_local2 + h_term0
    tmp6 = 0.07652652113349734*h_local1
    h_node = h_even + tmp6
    tmp7 = quick_reciprocal(h_node)
    f0_right0 = (tmp7*square(tmp7))
    h_node_2 = h_even - tmp6
    tmp8 = quick_reciprocal(h_node_2)
    f0_left0 = (tmp8*square(tmp8))
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    h_even_2 = 0.05188639398032369*h_local2 + h_term0
    tmp9 = 0.22778585114164507*h_local1
    h_node_3 = h_even_2 + tmp9
    tmp10 = quick_reciprocal(h_node_3)
    f0_right1 = (tmp10*square(tmp10))
    h_node_4 = h_even_2 - tmp9
    tmp11 = quick_reciprocal(h_node_4)
    f0_left1 = (tmp11*square(tmp11))
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    h_even_3 = 0.13965624074297703*h_local2 + h_term0
    tmp12 = 0.37370608871541955*h_local1
    h_node_5 = h_even_3 + tmp12
    tmp13 = quick_reciprocal(h_node_5)
    f0_right2 = (tmp13*square(tmp13))
    h_node_6 = h_even_3 - tmp12
    tmp14 = quick_reciprocal(h_node_6)
    f0_left2 = (tmp14*square(tmp14))
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    h_even_4 = 0.2609850936822264*h_local2 + h_term0
    tmp15 = 0.5108670019508271*h_local1
    h_node_7 = h_even_4 + tmp15
    tmp16 = quick_reciprocal(h_node_7)
    f0_right3 = (tmp16*square(tmp16))
    h_node_8 = h_even_4 - tmp15
    tmp17 = quick_reciprocal(h_node_8)
    f0_left3 = (tmp17*square(tmp17))
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    h_even_5 = 0.4045642847657475*h_local2 + h_term0
    tmp18 = 0.636053680726515*h_local1
    h_node_9 = h_even_5 + tmp18
    tmp19 = quick_reciprocal(h_node_9)
    f0_right4 = (tmp19*square(tmp19))
    h_node_10 = h_even_5 - tmp18
    tmp20 = quick_reciprocal(h_node_10)
    f0_left4 = (tmp20*square(tmp20))
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    h_even_6 = 0.5570113146004433*h_local2 + h_term0
    tmp21 = 0.7463319064601508*h_local1
    h_node_11 = h_even_6 + tmp21
    tmp22 = quick_reciprocal(h_node_11)
    f0_right5 = (tmp22*square(tmp22))
    h_node_12 = h_even_6 - tmp21
    tmp23 = quick_reciprocal(h_node_12)
    f0_left5 = (tmp23*square(tmp23))
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    h_even_7 = 0.7041172924000904*h_local2 + h_term0
    tmp24 = 0.8391169718222188*h_local1
    h_node_13 = h_even_7 + tmp24
    tmp25 = quick_reciprocal(h_node_13)
    f0_right6 = (tmp25*square(tmp25))
    h_node_14 = h_even_7 - tmp24
    tmp26 = quick_reciprocal(h_node_14)
    f0_left6 = (tmp26*square(tmp26))
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    h_even_8 = 0.8321716520870235*h_local2 + h_term0
    tmp27 = 0.912234428251326*h_local1
    h_node_15 = h_even_8 + tmp27
    tmp28 = quick_reciprocal(h_node_15)
    f0_right7 = (tmp28*square(tmp28))
    h_node_16 = h_even_8 - tmp27
    tmp29 = quick_reciprocal(h_node_16)
    f0_left7 = (tmp29*square(tmp29))
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    h_even_9 = 0.9292418765798955*h_local2 + h_term0
    tmp30 = 0.9639719272779138*h_local1
    h_node_17 = h_even_9 + tmp30
    tmp31 = quick_reciprocal(h_node_17)
    f0_right8 = (tmp31*square(tmp31))
    h_node_18 = h_even_9 - tmp30
    tmp32 = quick_reciprocal(h_node_18)
    f0_left8 = (tmp32*square(tmp32))
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    h_even_10 = 0.9863044145193489*h_local2 + h_term0
    tmp33 = 0.9931285991850949*h_local1
    h_node_19 = h_even_10 + tmp33
    tmp34 = quick_reciprocal(h_node_19)
    f0_right9 = (tmp34*square(tmp34))
    h_node_20 = h_even_10 - tmp33
    tmp35 = quick_reciprocal(h_node_20)
    f0_left9 = (tmp35*square(tmp35))
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = tmp7
    f1_left0 = tmp8
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = tmp10
    f1_left1 = tmp11
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = tmp13
    f1_left2 = tmp14
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = tmp16
    f1_left3 = tmp17
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = tmp19
    f1_left4 = tmp20
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = tmp22
    f1_left5 = tmp23
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = tmp25
    f1_left6 = tmp26
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = tmp28
    f1_left7 = tmp29
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = tmp31
    f1_left8 = tmp32
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = tmp34
    f1_left9 = tmp35
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0))
    accepted_end = choose(retry, x, piece_end)
    tmp36 = -accepted_end
    tmp37 = -0.5*x - 0.5*tmp36
    half = stretch*tmp37
    tmp38 = quick_reciprocal(b_start)*half
    tmp39 = quick_reciprocal(E)*tmp38
    bending_scale = 12.0*tmp39
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    f0_moment5 = 0.01701710232898165*f0_odd9 + 0.03464465569604299*f0_odd6 + 0.023602748430652642*f0_odd5 + 0.03379584119540881*f0_odd8 + 0.004582342693857537*f0_odd3 + 0.039591885318268016*f0_odd7 + 4.009135212751787e-07*f0_odd0 + 0.0010356978047314795*f0_odd2 + 9.147952627234865e-05*f0_odd1 + 0.012304564182204951*f0_odd4
    shear_scale = 1.2*quick_reciprocal(G)*tmp38
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    f1_moment3 = 0.036369261918969345*f1_odd8 + 0.01725339771218049*f1_odd9 + 6.845840269549495e-05*f1_odd0 + 0.017557871329758647*f1_odd3 + 0.04237391200497143*f1_odd5 + 0.047576584973754596*f1_odd7 + 0.04920296102649523*f1_odd6 + 0.0017630735006761008*f1_odd1 + 0.007416051006539514*f1_odd2 + 0.030414360944712636*f1_odd4
    axial_scale = tmp39
    ahead_end_2 = choose(tmp1, (segment_end + tmp36)*per_span, 1.0)
    width = per_span*tmp37
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp40 = behind_origin*tmp3
    h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp40
    h_term1_2 = ahead_origin*tmp3 + tmp5 - tmp40
    tmp41 = square(half)
    tmp42 = (half*square(half))
    tmp43 = f1_moment1*half
    tmp44 = f1_moment2*tmp41
    tmp45 = f1_moment3*tmp42
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = bending_scale*f0_moment2*tmp41
    state["bending_3"] = bending_scale*f0_moment3*tmp42
    state["bending_4"] = square(square(half))*bending_scale*f0_moment4
    state["bending_5"] = (half*square(square(half)))*bending_scale*f0_moment5
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = f1_moment0*shear_scale
    state["shear_1"] = shear_scale*tmp43
    state["shear_2"] = shear_scale*tmp44
    state["shear_3"] = shear_scale*tmp45
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = axial_scale*f1_moment0
    state["axial_1"] = axial_scale*tmp43
    state["axial_2"] = axial_scale*tmp44
    state["axial_3"] = axial_scale*tmp45
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = f1_moment0*half
    state["thermal_1"] = f1_moment1*tmp41
    state["section_area_0"] = b_start*h_term0_2
    state["section_area_1"] = b_start*per_span*h_term1_2
    state["section_area_2"] = b_start*square(per_span)*h_term2
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def rectangle_curved_h_transverse(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (193 additions, 227 multiplications, 23 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    ahead_end = choose((per_span > 0.0), (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp1 = 0.5*tried
    width_tried = per_span*tmp1
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    h_bulge = h_mid - 0.5*h_end - 0.5*h_start
    tmp2 = 4.0*h_bulge
    tmp3 = behind_mid*tmp2
    h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp3
    h_term1 = h_end + ahead_mid*tmp2 - h_start - tmp3
    h_term2 = -tmp2
    h_local1 = h_term1*width_tried
    h_local2 = square(width_tried)*h_term2
    h_even = 0.005856308436795614*h_local2 + h_term0
    tmp4 = 0.07652652113349734*h_local1
    h_node = h_even + tmp4
    tmp5 = quick_reciprocal(h_node)
    f0_right0 = (tmp5*square(tmp5))
    h_node_2 = h_even - tmp4
    tmp6 = quick_reciprocal(h_node_2)
    f0_left0 = (tmp6*square(tmp6))
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    h_even_2 = 0.05188639398032369*h_local2 + h_term0
    tmp7 = 0.22778585114164507*h_local1
    h_node_3 = h_even_2 + tmp7
    tmp8 = quick_reciprocal(h_node_3)
    f0_right1 = (tmp8*square(tmp8))
    h_node_4 = h_even_2 - tmp7
    tmp9 = quick_reciprocal(h_node_4)
    f0_left1 = (tmp9*square(tmp9))
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    h_even_3 = 0.13965624074297703*h_local2 + h_term0
    tmp10 = 0.37370608871541955*h_local1
    h_node_5 = h_even_3 + tmp10
    tmp11 = quick_reciprocal(h_node_5)
    f0_right2 = (tmp11*square(tmp11))
    h_node_6 = h_even_3 - tmp10
    tmp12 = quick_reciprocal(h_node_6)
    f0_left2 = (tmp12*square(tmp12))
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    h_even_4 = 0.2609850936822264*h_local2 + h_term0
    tmp13 = 0.5108670019508271*h_local1
    h_node_7 = h_even_4 + tmp13
    tmp14 = quick_reciprocal(h_node_7)
    f0_right3 = (tmp14*square(tmp14))
    h_node_8 = h_even_4 - tmp13
    tmp15 = quick_reciprocal(h_node_8)
    f0_left3 = (tmp15*square(tmp15))
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    h_even_5 = 0.4045642847657475*h_local2 + h_term0
    tmp16 = 0.636053680726515*h_local1
    h_node_9 = h_even_5 + tmp16
    tmp17 = quick_reciprocal(h_node_9)
    f0_right4 = (tmp17*square(tmp17))
    h_node_10 = h_even_5 - tmp16
    tmp18 = quick_reciprocal(h_node_10)
    f0_left4 = (tmp18*square(tmp18))
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    h_even_6 = 0.5570113146004433*h_local2 + h_term0
    tmp19 = 0.7463319064601508*h_local1
    h_node_11 = h_even_6 + tmp19
    tmp20 = quick_reciprocal(h_node_11)
    f0_right5 = (tmp20*square(tmp20))
    h_node_12 = h_even_6 - tmp19
    tmp21 = quick_reciprocal(h_node_12)
    f0_left5 = (tmp21*square(tmp21))
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    h_even_7 = 0.7041172924000904*h_local2 + h_term0
    tmp22 = 0.8391169718222188*h_local1
    h_node_13 = h_even_7 + tmp22
    tmp23 = quick_reciprocal(h_node_13)
    f0_right6 = (tmp23*square(tmp23))
    h_node_14 = h_even_7 - tmp22
    tmp24 = quick_reciprocal(h_node_14)
    f0_left6 = (tmp24*square(tmp24))
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    h_even_8 = 0.8321716520870235*h_local2 + h_term0
    tmp25 = 0.912234428251326*h_local1
    h_node_15 = h_even_8 + tmp25
    tmp26 = quick_reciprocal(h_node_15)
    f0_right7 = (tmp26*square(tmp26))
    h_node_16 = h_even_8 - tmp25
    tmp27 = quick_reciprocal(h_node_16)
    f0_left7 = (tmp27*square(tmp27))
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    h_even_9 = 0.9292418765798955*h_local2 + h_term0
    tmp28 = 0.9639719272779138*h_local1
    h_node_17 = h_even_9 + tmp28
    tmp29 = quick_reciprocal(h_node_17)
    f0_right8 = (tmp29*square(tmp29))
    h_node_18 = h_even_9 - tmp28
    tmp30 = quick_reciprocal(h_node_18)
    f0_left8 = (tmp30*square(tmp30))
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    h_even_10 = 0.9863044145193489*h_local2 + h_term0
    tmp31 = 0.9931285991850949*h_local1
    h_node_19 = h_even_10 + tmp31
    tmp32 = quick_reciprocal(h_node_19)
    f0_right9 = (tmp32*square(tmp32))
    h_node_20 = h_even_10 - tmp31
    tmp33 = quick_reciprocal(h_node_20)
    f0_left9 = (tmp33*square(tmp33))
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = tmp5
    f1_left0 = tmp6
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = tmp8
    f1_left1 = tmp9
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = tmp11
    f1_left2 = tmp12
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = tmp14
    f1_left3 = tmp15
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = tmp17
    f1_left4 = tmp18
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = tmp20
    f1_left5 = tmp21
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = tmp23
    f1_left6 = tmp24
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = tmp26
    f1_left7 = tmp27
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = tmp29
    f1_left8 = tmp30
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = tmp32
    f1_left9 = tmp33
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    tmp34 = quick_reciprocal(b_start)*half
    tmp35 = quick_reciprocal(E)*tmp34
    bending_scale = 12.0*tmp35
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    shear_scale = 1.2*quick_reciprocal(G)*tmp34
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    axial_scale = tmp35
    tmp36 = square(half)
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = bending_scale*f0_moment2*tmp36
    state["bending_3"] = (half*square(half))*bending_scale*f0_moment3
    state["bending_4"] = square(square(half))*bending_scale*f0_moment4
    state["shear_0"] = f1_moment0*shear_scale
    state["shear_1"] = f1_moment1*half*shear_scale
    state["shear_2"] = f1_moment2*shear_scale*tmp36
    state["axial_0"] = axial_scale*f1_moment0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def rectangle_general_enter(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Checks the segment. (10 additions, 8 multiplications, 0 divisions)"""
    tmp0 = 0.5*b_end + 0.5*b_start - 2.0*b_mid
    control = -tmp0
    least = 0.0009990009990009992*greater(greater(b_start, b_end), b_mid)
    margin = b_start - least
    margin_2 = b_end - least
    control_2 = -least - tmp0
    tmp1 = 0.5*h_end + 0.5*h_start - 2.0*h_mid
    control_3 = -tmp1
    least_2 = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid)
    margin_3 = h_start - least_2
    margin_4 = h_end - least_2
    control_4 = -least_2 - tmp1
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((b_end >= 1e-15) & (b_mid >= 1e-15) & (b_start >= 1e-15) & (b_end <= 1000000000000000.0) & (b_mid <= 1000000000000000.0) & (b_start <= 1000000000000000.0), 6)
    require((b_end > 0.0) & (b_start > 0.0) & ((control >= 0.0) | (b_end*b_start > square(control))), 7)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 8)
    require((h_end >= 1e-15) & (h_mid >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_mid <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((h_end > 0.0) & (h_start > 0.0) & ((control_3 >= 0.0) | (h_end*h_start > square(control_3))), 2)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_4 >= 0.0) | (margin_3*margin_4 > square(control_4))), 3)
    require((G >= 1e-40), 11)


@_kernel
def rectangle_general_full(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (356 additions, 461 multiplications, 42 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp2 = 0.5*tried
    width_tried = per_span*tmp2
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    b_bulge = b_mid - 0.5*b_end - 0.5*b_start
    tmp3 = 4.0*b_bulge
    tmp4 = behind_mid*tmp3
    b_term0 = b_end*behind_mid + b_start*ahead_mid + ahead_mid*tmp4
    tmp5 = b_end - b_start
    b_term1 = ahead_mid*tmp3 + tmp5 - tmp4
    b_term2 = -tmp3
    h_bulge = h_mid - 0.5*h_end - 0.5*h_start
    tmp6 = 4.0*h_bulge
    tmp7 = behind_mid*tmp6
    h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp7
    tmp8 = h_end - h_start
    h_term1 = ahead_mid*tmp6 + tmp8 - tmp7
    h_term2 = -tmp6
    b_local1 = b_term1*width_tried
    tmp9 = square(width_tried)
    b_local2 = b_term2*tmp9
    h_local1 = h_term1*width_tried
    h_local2 = h_term2*tmp9
    b_even = 0.005856308436795614*b_local2 + b_term0
    h_even = 0.005856308436795614*h_local2 + h_term0
    tmp10 = 0.07652652113349734*b_local1
    b_node = b_even + tmp10
    tmp11 = 0.07652652113349734*h_local1
    h_node = h_even + tmp11
    tmp13 = quick_reciprocal(h_node)
    tmp12 = quick_reciprocal(b_node)
    f0_right0 = (tmp13*square(tmp13))*tmp12
    b_node_2 = b_even - tmp10
    h_node_2 = h_even - tmp11
    tmp15 = quick_reciprocal(h_node_2)
    tmp14 = quick_reciprocal(b_node_2)
    f0_left0 = (tmp15*square(tmp15))*tmp14
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    b_even_2 = 0.05188639398032369*b_local2 + b_term0
    h_even_2 = 0.05188639398032369*h_local2 + h_term0
    tmp16 = 0.22778585114164507*b_local1
    b_node_3 = b_even_2 + tmp16
    tmp17 = 0.22778585114164507*h_local1
    h_node_3 = h_even_2 + tmp17
    tmp19 = quick_reciprocal(h_node_3)
    tmp18 = quick_reciprocal(b_node_3)
    f0_right1 = (tmp19*square(tmp19))*tmp18
    b_node_4 = b_even_2 - tmp16
    h_node_4 = h_even_2 - tmp17
    tmp21 = quick_reciprocal(h_node_4)
    tmp20 = quick_reciprocal(b_node_4)
    f0_left1 = (tmp21*square(tmp21))*tmp20
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    b_even_3 = 0.13965624074297703*b_local2 + b_term0
    h_even_3 = 0.13965624074297703*h_local2 + h_term0
    tmp22 = 0.37370608871541955*b_local1
    b_node_5 = b_even_3 + tmp22
    tmp23 = 0.37370608871541955*h_local1
    h_node_5 = h_even_3 + tmp23
    tmp25 = quick_reciprocal(h_node_5)
    tmp24 = quick_reciprocal(b_node_5)
    f0_right2 = (tmp25*square(tmp25))*tmp24
    b_node_6 = b_even_3 - tmp22
    h_node_6 = h_even_3 - tmp23
    tmp27 = quick_reciprocal(h_node_6)
    tmp26 = quick_reciprocal(b_node_6)
    f0_left2 = (tmp27*square(tmp27))*tmp26
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    b_even_4 = 0.2609850936822264*b_local2 + b_term0
    h_even_4 = 0.2609850936822264*h_local2 + h_term0
    tmp28 = 0.5108670019508271*b_local1
    b_node_7 = b_even_4 + tmp28
    tmp29 = 0.5108670019508271*h_local1
    h_node_7 = h_even_4 + tmp29
    tmp31 = quick_reciprocal(h_node_7)
    tmp30 = quick_reciprocal(b_node_7)
    f0_right3 = (tmp31*square(tmp31))*tmp30
    b_node_8 = b_even_4 - tmp28
    h_node_8 = h_even_4 - tmp29
    tmp33 = quick_reciprocal(h_node_8)
    tmp32 = quick_reciprocal(b_node_8)
    f0_left3 = (tmp33*square(tmp33))*tmp32
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    b_even_5 = 0.4045642847657475*b_local2 + b_term0
    h_even_5 = 0.4045642847657475*h_local2 + h_term0
    tmp34 = 0.636053680726515*b_local1
    b_node_9 = b_even_5 + tmp34
    tmp35 = 0.636053680726515*h_local1
    h_node_9 = h_even_5 + tmp35
    tmp37 = quick_reciprocal(h_node_9)
    tmp36 = quick_reciprocal(b_node_9)
    f0_right4 = (tmp37*square(tmp37))*tmp36
    b_node_10 = b_even_5 - tmp34
    h_node_10 = h_even_5 - tmp35
    tmp39 = quick_reciprocal(h_node_10)
    tmp38 = quick_reciprocal(b_node_10)
    f0_left4 = (tmp39*square(tmp39))*tmp38
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    b_even_6 = 0.5570113146004433*b_local2 + b_term0
    h_even_6 = 0.5570113146004433*h_local2 + h_term0
    tmp40 = 0.7463319064601508*b_local1
    b_node_11 = b_even_6 + tmp40
    tmp41 = 0.7463319064601508*h_local1
    h_node_11 = h_even_6 + tmp41
    tmp43 = quick_reciprocal(h_node_11)
    tmp42 = quick_reciprocal(b_node_11)
    f0_right5 = (tmp43*square(tmp43))*tmp42
    b_node_12 = b_even_6 - tmp40
    h_node_12 = h_even_6 - tmp41
    tmp45 = quick_reciprocal(h_node_12)
    tmp44 = quick_reciprocal(b_node_12)
    f0_left5 = (tmp45*square(tmp45))*tmp44
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    b_even_7 = 0.7041172924000904*b_local2 + b_term0
    h_even_7 = 0.7041172924000904*h_local2 + h_term0
    tmp46 = 0.8391169718222188*b_local1
    b_node_13 = b_even_7 + tmp46
    tmp47 = 0.8391169718222188*h_local1
    h_node_13 = h_even_7 + tmp47
    tmp49 = quick_reciprocal(h_node_13)
    tmp48 = quick_reciprocal(b_node_13)
    f0_right6 = (tmp49*square(tmp49))*tmp48
    b_node_14 = b_even_7 - tmp46
    h_node_14 = h_even_7 - tmp47
    tmp51 = quick_reciprocal(h_node_14)
    tmp50 = quick_reciprocal(b_node_14)
    f0_left6 = (tmp51*square(tmp51))*tmp50
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    b_even_8 = 0.8321716520870235*b_local2 + b_term0
    h_even_8 = 0.8321716520870235*h_local2 + h_term0
    tmp52 = 0.912234428251326*b_local1
    b_node_15 = b_even_8 + tmp52
    tmp53 = 0.912234428251326*h_local1
    h_node_15 = h_even_8 + tmp53
    tmp55 = quick_reciprocal(h_node_15)
    tmp54 = quick_reciprocal(b_node_15)
    f0_right7 = (tmp55*square(tmp55))*tmp54
    b_node_16 = b_even_8 - tmp52
    h_node_16 = h_even_8 - tmp53
    tmp57 = quick_reciprocal(h_node_16)
    tmp56 = quick_reciprocal(b_node_16)
    f0_left7 = (tmp57*square(tmp57))*tmp56
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    b_even_9 = 0.9292418765798955*b_local2 + b_term0
    h_even_9 = 0.9292418765798955*h_local2 + h_term0
    tmp58 = 0.9639719272779138*b_local1
    b_node_17 = b_even_9 + tmp58
    tmp59 = 0.9639719272779138*h_local1
    h_node_17 = h_even_9 + tmp59
    tmp61 = quick_reciprocal(h_node_17)
    tmp60 = quick_reciprocal(b_node_17)
    f0_right8 = (tmp61*square(tmp61))*tmp60
    b_node_18 = b_even_9 - tmp58
    h_node_18 = h_even_9 - tmp59
    tmp63 = quick_reciprocal(h_node_18)
    tmp62 = quick_reciprocal(b_node_18)
    f0_left8 = (tmp63*square(tmp63))*tmp62
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    b_even_10 = 0.9863044145193489*b_local2 + b_term0
    h_even_10 = 0.9863044145193489*h_local2 + h_term0
    tmp64 = 0.9931285991850949*b_local1
    b_node_19 = b_even_10 + tmp64
    tmp65 = 0.9931285991850949*h_local1
    h_node_19 = h_even_10 + tmp65
    tmp67 = quick_reciprocal(h_node_19)
    tmp66 = quick_reciprocal(b_node_19)
    f0_right9 = (tmp67*square(tmp67))*tmp66
    b_node_20 = b_even_10 - tmp64
    h_node_20 = h_even_10 - tmp65
    tmp69 = quick_reciprocal(h_node_20)
    tmp68 = quick_reciprocal(b_node_20)
    f0_left9 = (tmp69*square(tmp69))*tmp68
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = tmp12*tmp13
    f1_left0 = tmp14*tmp15
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = tmp18*tmp19
    f1_left1 = tmp20*tmp21
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = tmp24*tmp25
    f1_left2 = tmp26*tmp27
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = tmp30*tmp31
    f1_left3 = tmp32*tmp33
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = tmp36*tmp37
    f1_left4 = tmp38*tmp39
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = tmp42*tmp43
    f1_left5 = tmp44*tmp45
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = tmp48*tmp49
    f1_left6 = tmp50*tmp51
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = tmp54*tmp55
    f1_left7 = tmp56*tmp57
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = tmp60*tmp61
    f1_left8 = tmp62*tmp63
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = tmp66*tmp67
    f1_left9 = tmp68*tmp69
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f2_right0 = tmp13
    f2_left0 = tmp15
    f2_even0 = f2_left0 + f2_right0
    f2_odd0 = f2_right0 - f2_left0
    f2_right1 = tmp19
    f2_left1 = tmp21
    f2_even1 = f2_left1 + f2_right1
    f2_odd1 = f2_right1 - f2_left1
    f2_right2 = tmp25
    f2_left2 = tmp27
    f2_even2 = f2_left2 + f2_right2
    f2_odd2 = f2_right2 - f2_left2
    f2_right3 = tmp31
    f2_left3 = tmp33
    f2_even3 = f2_left3 + f2_right3
    f2_odd3 = f2_right3 - f2_left3
    f2_right4 = tmp37
    f2_left4 = tmp39
    f2_even4 = f2_left4 + f2_right4
    f2_odd4 = f2_right4 - f2_left4
    f2_right5 = tmp43
    f2_left5 = tmp45
    f2_even5 = f2_left5 + f2_right5
    f2_odd5 = f2_right5 - f2_left5
    f2_right6 = tmp49
    f2_left6 = tmp51
    f2_even6 = f2_left6 + f2_right6
    f2_odd6 = f2_right6 - f2_left6
    f2_right7 = tmp55
    f2_left7 = tmp57
    f2_even7 = f2_left7 + f2_right7
    f2_odd7 = f2_right7 - f2_left7
    f2_right8 = tmp61
    f2_left8 = tmp63
    f2_even8 = f2_left8 + f2_right8
    f2_odd8 = f2_right8 - f2_left8
    f2_right9 = tmp67
    f2_left9 = tmp69
    f2_even9 = f2_left9 + f2_right9
    f2_odd9 = f2_right9 - f2_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    f2_legendre18 = 0.08283666506667865*f2_even9 + 0.46004441062588863*f2_even1 + 0.8516817184994455*f2_even5 + 0.5024279548484706*f2_even7 + 0.8558671090611757*f2_even3 - 0.1601510197053275*f2_even0 - 0.2774731317912958*f2_even8 - 0.7017057024963389*f2_even2 - 0.7073622704303778*f2_even6 - 0.906165733678319*f2_even4
    f2_legendre19 = 0.2828259232401669*f2_odd7 + 0.8603008700823492*f2_odd3 + 1.0371101650464325*f2_odd1 + 0.58599942984647*f2_odd5 + 0.042832063200109585*f2_odd9 - 0.432883730175056*f2_odd6 - 0.9642212734076209*f2_odd2 - 1.0746563623111902*f2_odd0 - 0.1478115687602048*f2_odd8 - 0.7315866000416753*f2_odd4
    f2_moment0 = 0.14917298647260374*f2_even1 + 0.15275338713072584*f2_even0 + 0.13168863844917664*f2_even3 + 0.06267204833410907*f2_even7 + 0.017614007139152118*f2_even9 + 0.14209610931838204*f2_even2 + 0.04060142980038694*f2_even8 + 0.08327674157670475*f2_even6 + 0.10193011981724044*f2_even5 + 0.11819453196151841*f2_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0) | (magnitude(f2_legendre18) + magnitude(f2_legendre19) > 3e-07*f2_moment0))
    accepted_end = choose(retry, x, piece_end)
    tmp70 = -accepted_end
    tmp71 = -0.5*x - 0.5*tmp70
    half = stretch*tmp71
    tmp72 = quick_reciprocal(E)*half
    bending_scale = 12.0*tmp72
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    f0_moment5 = 0.01701710232898165*f0_odd9 + 0.03464465569604299*f0_odd6 + 0.023602748430652642*f0_odd5 + 0.03379584119540881*f0_odd8 + 0.004582342693857537*f0_odd3 + 0.039591885318268016*f0_odd7 + 4.009135212751787e-07*f0_odd0 + 0.0010356978047314795*f0_odd2 + 9.147952627234865e-05*f0_odd1 + 0.012304564182204951*f0_odd4
    f0_moment6 = 0.03257824217111654*f0_even8 + 0.017615484233948316*f0_even5 + 0.03611708086670229*f0_even7 + 0.00038704657569734753*f0_even2 + 0.02907091857748698*f0_even6 + 0.0078263633378271*f0_even4 + 3.068051705856979e-08*f0_even0 + 0.016900170998170965*f0_even9 + 0.0023409676739222767*f0_even3 + 2.083774175398142e-05*f0_even1
    f0_moment7 = 0.013146997931541378*f0_odd5 + 0.03294724461454306*f0_odd7 + 0.031404510893017816*f0_odd8 + 0.016784043149402097*f0_odd9 + 4.746542741300454e-06*f0_odd1 + 0.02439390116483116*f0_odd6 + 0.0001446416619545523*f0_odd2 + 0.001195923137240475*f0_odd3 + 2.347873237069267e-09*f0_odd0 + 0.004977987207727981*f0_odd4
    shear_scale = 1.2*quick_reciprocal(G)*half
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    f1_moment3 = 0.036369261918969345*f1_odd8 + 0.01725339771218049*f1_odd9 + 6.845840269549495e-05*f1_odd0 + 0.017557871329758647*f1_odd3 + 0.04237391200497143*f1_odd5 + 0.047576584973754596*f1_odd7 + 0.04920296102649523*f1_odd6 + 0.0017630735006761008*f1_odd1 + 0.007416051006539514*f1_odd2 + 0.030414360944712636*f1_odd4
    f1_moment4 = 5.238883400642265e-06*f1_even0 + 0.043400998791683645*f1_even7 + 0.00040160319797678535*f1_even1 + 0.01713484270108113*f1_even9 + 0.04128703966123933*f1_even6 + 0.031625002530845*f1_even5 + 0.03505894750570412*f1_even8 + 0.008969737086872183*f1_even3 + 0.019345166225829238*f1_even4 + 0.0027714234153679317*f1_even2
    f1_moment5 = 0.01701710232898165*f1_odd9 + 0.03464465569604299*f1_odd6 + 0.023602748430652642*f1_odd5 + 0.03379584119540881*f1_odd8 + 0.004582342693857537*f1_odd3 + 0.039591885318268016*f1_odd7 + 4.009135212751787e-07*f1_odd0 + 0.0010356978047314795*f1_odd2 + 9.147952627234865e-05*f1_odd1 + 0.012304564182204951*f1_odd4
    axial_scale = tmp72
    f2_moment1 = 0.01168968530847279*f2_odd0 + 0.06987892721506596*f2_odd6 + 0.0751780670958715*f2_odd4 + 0.039138638534917926*f2_odd8 + 0.07607370064891265*f2_odd5 + 0.06727537991551728*f2_odd3 + 0.03397949569100315*f2_odd1 + 0.017492974236142406*f2_odd9 + 0.05310218123505124*f2_odd2 + 0.057171600179405445*f2_odd7
    ahead_end_2 = choose(tmp1, (segment_end + tmp70)*per_span, 1.0)
    width = per_span*tmp71
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp73 = behind_origin*tmp3
    b_term0_2 = b_end*behind_origin + b_start*ahead_origin + ahead_origin*tmp73
    b_term1_2 = ahead_origin*tmp3 + tmp5 - tmp73
    tmp74 = behind_origin*tmp6
    h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp74
    h_term1_2 = ahead_origin*tmp6 + tmp8 - tmp74
    tmp75 = square(half)
    tmp76 = (half*square(half))
    tmp77 = square(square(half))
    tmp78 = (half*square(square(half)))
    tmp79 = f1_moment1*half
    tmp80 = f1_moment2*tmp75
    tmp81 = f1_moment3*tmp76
    tmp82 = f1_moment4*tmp77
    tmp83 = f1_moment5*tmp78
    tmp84 = square(per_span)
    tmp85 = (per_span*square(per_span))
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = bending_scale*f0_moment2*tmp75
    state["bending_3"] = bending_scale*f0_moment3*tmp76
    state["bending_4"] = bending_scale*f0_moment4*tmp77
    state["bending_5"] = bending_scale*f0_moment5*tmp78
    state["bending_6"] = square((half*square(half)))*bending_scale*f0_moment6
    state["bending_7"] = (half*square((half*square(half))))*bending_scale*f0_moment7
    state["shear_0"] = f1_moment0*shear_scale
    state["shear_1"] = shear_scale*tmp79
    state["shear_2"] = shear_scale*tmp80
    state["shear_3"] = shear_scale*tmp81
    state["shear_4"] = shear_scale*tmp82
    state["shear_5"] = shear_scale*tmp83
    state["axial_0"] = axial_scale*f1_moment0
    state["axial_1"] = axial_scale*tmp79
    state["axial_2"] = axial_scale*tmp80
    state["axial_3"] = axial_scale*tmp81
    state["axial_4"] = axial_scale*tmp82
    state["axial_5"] = axial_scale*tmp83
    state["thermal_0"] = f2_moment0*half
    state["thermal_1"] = f2_moment1*tmp75
    state["section_area_0"] = b_term0_2*h_term0_2
    state["section_area_1"] = per_span*b_term0_2*h_term1_2 + per_span*b_term1_2*h_term0_2
    state["section_area_2"] = b_term0_2*h_term2*tmp84 + b_term1_2*h_term1_2*tmp84 + b_term2*h_term0_2*tmp84
    state["section_area_3"] = b_term1_2*h_term2*tmp85 + b_term2*h_term1_2*tmp85
    state["section_area_4"] = square(square(per_span))*b_term2*h_term2
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def rectangle_general_transverse(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (230 additions, 296 multiplications, 42 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    ahead_end = choose((per_span > 0.0), (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp1 = 0.5*tried
    width_tried = per_span*tmp1
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    b_bulge = b_mid - 0.5*b_end - 0.5*b_start
    tmp2 = 4.0*b_bulge
    tmp3 = behind_mid*tmp2
    b_term0 = b_end*behind_mid + b_start*ahead_mid + ahead_mid*tmp3
    b_term1 = b_end + ahead_mid*tmp2 - b_start - tmp3
    b_term2 = -tmp2
    h_bulge = h_mid - 0.5*h_end - 0.5*h_start
    tmp4 = 4.0*h_bulge
    tmp5 = behind_mid*tmp4
    h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp5
    h_term1 = h_end + ahead_mid*tmp4 - h_start - tmp5
    h_term2 = -tmp4
    b_local1 = b_term1*width_tried
    tmp6 = square(width_tried)
    b_local2 = b_term2*tmp6
    h_local1 = h_term1*width_tried
    h_local2 = h_term2*tmp6
    b_even = 0.005856308436795614*b_local2 + b_term0
    h_even = 0.005856308436795614*h_local2 + h_term0
    tmp7 = 0.07652652113349734*b_local1
    b_node = b_even + tmp7
    tmp8 = 0.07652652113349734*h_local1
    h_node = h_even + tmp8
    tmp10 = quick_reciprocal(h_node)
    tmp9 = quick_reciprocal(b_node)
    f0_right0 = (tmp10*square(tmp10))*tmp9
    b_node_2 = b_even - tmp7
    h_node_2 = h_even - tmp8
    tmp12 = quick_reciprocal(h_node_2)
    tmp11 = quick_reciprocal(b_node_2)
    f0_left0 = (tmp12*square(tmp12))*tmp11
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    b_even_2 = 0.05188639398032369*b_local2 + b_term0
    h_even_2 = 0.05188639398032369*h_local2 + h_term0
    tmp13 = 0.22778585114164507*b_local1
    b_node_3 = b_even_2 + tmp13
    tmp14 = 0.22778585114164507*h_local1
    h_node_3 = h_even_2 + tmp14
    tmp16 = quick_reciprocal(h_node_3)
    tmp15 = quick_reciprocal(b_node_3)
    f0_right1 = (tmp16*square(tmp16))*tmp15
    b_node_4 = b_even_2 - tmp13
    h_node_4 = h_even_2 - tmp14
    tmp18 = quick_reciprocal(h_node_4)
    tmp17 = quick_reciprocal(b_node_4)
    f0_left1 = (tmp18*square(tmp18))*tmp17
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    b_even_3 = 0.13965624074297703*b_local2 + b_term0
    h_even_3 = 0.13965624074297703*h_local2 + h_term0
    tmp19 = 0.37370608871541955*b_local1
    b_node_5 = b_even_3 + tmp19
    tmp20 = 0.37370608871541955*h_local1
    h_node_5 = h_even_3 + tmp20
    tmp22 = quick_reciprocal(h_node_5)
    tmp21 = quick_reciprocal(b_node_5)
    f0_right2 = (tmp22*square(tmp22))*tmp21
    b_node_6 = b_even_3 - tmp19
    h_node_6 = h_even_3 - tmp20
    tmp24 = quick_reciprocal(h_node_6)
    tmp23 = quick_reciprocal(b_node_6)
    f0_left2 = (tmp24*square(tmp24))*tmp23
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    b_even_4 = 0.2609850936822264*b_local2 + b_term0
    h_even_4 = 0.2609850936822264*h_local2 + h_term0
    tmp25 = 0.5108670019508271*b_local1
    b_node_7 = b_even_4 + tmp25
    tmp26 = 0.5108670019508271*h_local1
    h_node_7 = h_even_4 + tmp26
    tmp28 = quick_reciprocal(h_node_7)
    tmp27 = quick_reciprocal(b_node_7)
    f0_right3 = (tmp28*square(tmp28))*tmp27
    b_node_8 = b_even_4 - tmp25
    h_node_8 = h_even_4 - tmp26
    tmp30 = quick_reciprocal(h_node_8)
    tmp29 = quick_reciprocal(b_node_8)
    f0_left3 = (tmp30*square(tmp30))*tmp29
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    b_even_5 = 0.4045642847657475*b_local2 + b_term0
    h_even_5 = 0.4045642847657475*h_local2 + h_term0
    tmp31 = 0.636053680726515*b_local1
    b_node_9 = b_even_5 + tmp31
    tmp32 = 0.636053680726515*h_local1
    h_node_9 = h_even_5 + tmp32
    tmp34 = quick_reciprocal(h_node_9)
    tmp33 = quick_reciprocal(b_node_9)
    f0_right4 = (tmp34*square(tmp34))*tmp33
    b_node_10 = b_even_5 - tmp31
    h_node_10 = h_even_5 - tmp32
    tmp36 = quick_reciprocal(h_node_10)
    tmp35 = quick_reciprocal(b_node_10)
    f0_left4 = (tmp36*square(tmp36))*tmp35
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    b_even_6 = 0.5570113146004433*b_local2 + b_term0
    h_even_6 = 0.5570113146004433*h_local2 + h_term0
    tmp37 = 0.7463319064601508*b_local1
    b_node_11 = b_even_6 + tmp37
    tmp38 = 0.7463319064601508*h_local1
    h_node_11 = h_even_6 + tmp38
    tmp40 = quick_reciprocal(h_node_11)
    tmp39 = quick_reciprocal(b_node_11)
    f0_right5 = (tmp40*square(tmp40))*tmp39
    b_node_12 = b_even_6 - tmp37
    h_node_12 = h_even_6 - tmp38
    tmp42 = quick_reciprocal(h_node_12)
    tmp41 = quick_reciprocal(b_node_12)
    f0_left5 = (tmp42*square(tmp42))*tmp41
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    b_even_7 = 0.7041172924000904*b_local2 + b_term0
    h_even_7 = 0.7041172924000904*h_local2 + h_term0
    tmp43 = 0.8391169718222188*b_local1
    b_node_13 = b_even_7 + tmp43
    tmp44 = 0.8391169718222188*h_local1
    h_node_13 = h_even_7 + tmp44
    tmp46 = quick_reciprocal(h_node_13)
    tmp45 = quick_reciprocal(b_node_13)
    f0_right6 = (tmp46*square(tmp46))*tmp45
    b_node_14 = b_even_7 - tmp43
    h_node_14 = h_even_7 - tmp44
    tmp48 = quick_reciprocal(h_node_14)
    tmp47 = quick_reciprocal(b_node_14)
    f0_left6 = (tmp48*square(tmp48))*tmp47
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    b_even_8 = 0.8321716520870235*b_local2 + b_term0
    h_even_8 = 0.8321716520870235*h_local2 + h_term0
    tmp49 = 0.912234428251326*b_local1
    b_node_15 = b_even_8 + tmp49
    tmp50 = 0.912234428251326*h_local1
    h_node_15 = h_even_8 + tmp50
    tmp52 = quick_reciprocal(h_node_15)
    tmp51 = quick_reciprocal(b_node_15)
    f0_right7 = (tmp52*square(tmp52))*tmp51
    b_node_16 = b_even_8 - tmp49
    h_node_16 = h_even_8 - tmp50
    tmp54 = quick_reciprocal(h_node_16)
    tmp53 = quick_reciprocal(b_node_16)
    f0_left7 = (tmp54*square(tmp54))*tmp53
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    b_even_9 = 0.9292418765798955*b_local2 + b_term0
    h_even_9 = 0.9292418765798955*h_local2 + h_term0
    tmp55 = 0.9639719272779138*b_local1
    b_node_17 = b_even_9 + tmp55
    tmp56 = 0.9639719272779138*h_local1
    h_node_17 = h_even_9 + tmp56
    tmp58 = quick_reciprocal(h_node_17)
    tmp57 = quick_reciprocal(b_node_17)
    f0_right8 = (tmp58*square(tmp58))*tmp57
    b_node_18 = b_even_9 - tmp55
    h_node_18 = h_even_9 - tmp56
    tmp60 = quick_reciprocal(h_node_18)
    tmp59 = quick_reciprocal(b_node_18)
    f0_left8 = (tmp60*square(tmp60))*tmp59
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    b_even_10 = 0.9863044145193489*b_local2 + b_term0
    h_even_10 = 0.9863044145193489*h_local2 + h_term0
    tmp61 = 0.9931285991850949*b_local1
    b_node_19 = b_even_10 + tmp61
    tmp62 = 0.9931285991850949*h_local1
    h_node_19 = h_even_10 + tmp62
    tmp64 = quick_reciprocal(h_node_19)
    tmp63 = quick_reciprocal(b_node_19)
    f0_right9 = (tmp64*square(tmp64))*tmp63
    b_node_20 = b_even_10 - tmp61
    h_node_20 = h_even_10 - tmp62
    tmp66 = quick_reciprocal(h_node_20)
    tmp65 = quick_reciprocal(b_node_20)
    f0_left9 = (tmp66*square(tmp66))*tmp65
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = tmp10*tmp9
    f1_left0 = tmp11*tmp12
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = tmp15*tmp16
    f1_left1 = tmp17*tmp18
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = tmp21*tmp22
    f1_left2 = tmp23*tmp24
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = tmp27*tmp28
    f1_left3 = tmp29*tmp30
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = tmp33*tmp34
    f1_left4 = tmp35*tmp36
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = tmp39*tmp40
    f1_left5 = tmp41*tmp42
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = tmp45*tmp46
    f1_left6 = tmp47*tmp48
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = tmp51*tmp52
    f1_left7 = tmp53*tmp54
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = tmp57*tmp58
    f1_left8 = tmp59*tmp60
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = tmp63*tmp64
    f1_left9 = tmp65*tmp66
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    tmp67 = quick_reciprocal(E)*half
    bending_scale = 12.0*tmp67
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    shear_scale = 1.2*quick_reciprocal(G)*half
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    axial_scale = tmp67
    tmp68 = square(half)
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = bending_scale*f0_moment2*tmp68
    state["bending_3"] = (half*square(half))*bending_scale*f0_moment3
    state["bending_4"] = square(square(half))*bending_scale*f0_moment4
    state["shear_0"] = f1_moment0*shear_scale
    state["shear_1"] = f1_moment1*half*shear_scale
    state["shear_2"] = f1_moment2*shear_scale*tmp68
    state["axial_0"] = axial_scale*f1_moment0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def rectangle_general_sample(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """The section at a point. (10 additions, 23 multiplications, 0 divisions)"""
    length = state["length"]
    next_joint = state["next_joint"]
    per_span = state["per_span"]
    probe = state["probe"]
    sampled_EA = state["sampled_EA"]
    sampled_EI = state["sampled_EI"]
    sampled_GAs = state["sampled_GAs"]
    sampled_area = state["sampled_area"]
    sampled_depth = state["sampled_depth"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stop = state["stop"]
    at = lesser(greater(stop, segment_start), segment_end)
    tmp0 = -at
    behind_stop = (-segment_start - tmp0)*per_span
    ahead_stop = choose((per_span > 0.0), (segment_end + tmp0)*per_span, 1.0)
    b_bulge = b_mid - 0.5*b_end - 0.5*b_start
    tmp1 = 4.0*ahead_stop*behind_stop
    b_here = b_end*behind_stop + b_start*ahead_stop + b_bulge*tmp1
    h_bulge = h_mid - 0.5*h_end - 0.5*h_start
    h_here = h_end*behind_stop + h_start*ahead_stop + h_bulge*tmp1
    here = (probe >= segment_start) & (probe < segment_end)
    tmp2 = b_here*h_here
    state["sampled_EI"] = choose(here, 0.08333333333333333*E*(h_here*square(h_here))*b_here, sampled_EI)
    state["sampled_EA"] = choose(here, E*tmp2, sampled_EA)
    state["sampled_GAs"] = choose(here, 0.8333333333333334*G*tmp2, sampled_GAs)
    state["sampled_area"] = choose(here, tmp2, sampled_area)
    state["sampled_depth"] = choose(here, h_here, sampled_depth)
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def rectangle_general_hermite(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of EI and EA over a piece, by quadrature. (194 additions, 241 multiplications, 0 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    ahead_end = choose((per_span > 0.0), (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp1 = 0.5*tried
    width_tried = per_span*tmp1
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    b_bulge = b_mid - 0.5*b_end - 0.5*b_start
    tmp2 = 4.0*b_bulge
    tmp3 = behind_mid*tmp2
    b_term0 = b_end*behind_mid + b_start*ahead_mid + ahead_mid*tmp3
    b_term1 = b_end + ahead_mid*tmp2 - b_start - tmp3
    b_term2 = -tmp2
    h_bulge = h_mid - 0.5*h_end - 0.5*h_start
    tmp4 = 4.0*h_bulge
    tmp5 = behind_mid*tmp4
    h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp5
    h_term1 = h_end + ahead_mid*tmp4 - h_start - tmp5
    h_term2 = -tmp4
    b_local1 = b_term1*width_tried
    tmp6 = square(width_tried)
    b_local2 = b_term2*tmp6
    h_local1 = h_term1*width_tried
    h_local2 = h_term2*tmp6
    b_even = 0.005856308436795614*b_local2 + b_term0
    h_even = 0.005856308436795614*h_local2 + h_term0
    tmp7 = 0.07652652113349734*b_local1
    b_node = b_even + tmp7
    tmp8 = 0.07652652113349734*h_local1
    h_node = h_even + tmp8
    f0_right0 = (h_node*square(h_node))*b_node
    b_node_2 = b_even - tmp7
    h_node_2 = h_even - tmp8
    f0_left0 = (h_node_2*square(h_node_2))*b_node_2
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    b_even_2 = 0.05188639398032369*b_local2 + b_term0
    h_even_2 = 0.05188639398032369*h_local2 + h_term0
    tmp9 = 0.22778585114164507*b_local1
    b_node_3 = b_even_2 + tmp9
    tmp10 = 0.22778585114164507*h_local1
    h_node_3 = h_even_2 + tmp10
    f0_right1 = (h_node_3*square(h_node_3))*b_node_3
    b_node_4 = b_even_2 - tmp9
    h_node_4 = h_even_2 - tmp10
    f0_left1 = (h_node_4*square(h_node_4))*b_node_4
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    b_even_3 = 0.13965624074297703*b_local2 + b_term0
    h_even_3 = 0.13965624074297703*h_local2 + h_term0
    tmp11 = 0.37370608871541955*b_local1
    b_node_5 = b_even_3 + tmp11
    tmp12 = 0.37370608871541955*h_local1
    h_node_5 = h_even_3 + tmp12
    f0_right2 = (h_node_5*square(h_node_5))*b_node_5
    b_node_6 = b_even_3 - tmp11
    h_node_6 = h_even_3 - tmp12
    f0_left2 = (h_node_6*square(h_node_6))*b_node_6
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    b_even_4 = 0.2609850936822264*b_local2 + b_term0
    h_even_4 = 0.2609850936822264*h_local2 + h_term0
    tmp13 = 0.5108670019508271*b_local1
    b_node_7 = b_even_4 + tmp13
    tmp14 = 0.5108670019508271*h_local1
    h_node_7 = h_even_4 + tmp14
    f0_right3 = (h_node_7*square(h_node_7))*b_node_7
    b_node_8 = b_even_4 - tmp13
    h_node_8 = h_even_4 - tmp14
    f0_left3 = (h_node_8*square(h_node_8))*b_node_8
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    b_even_5 = 0.4045642847657475*b_local2 + b_term0
    h_even_5 = 0.4045642847657475*h_local2 + h_term0
    tmp15 = 0.636053680726515*b_local1
    b_node_9 = b_even_5 + tmp15
    tmp16 = 0.636053680726515*h_local1
    h_node_9 = h_even_5 + tmp16
    f0_right4 = (h_node_9*square(h_node_9))*b_node_9
    b_node_10 = b_even_5 - tmp15
    h_node_10 = h_even_5 - tmp16
    f0_left4 = (h_node_10*square(h_node_10))*b_node_10
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    b_even_6 = 0.5570113146004433*b_local2 + b_term0
    h_even_6 = 0.5570113146004433*h_local2 + h_term0
    tmp17 = 0.7463319064601508*b_local1
    b_node_11 = b_even_6 + tmp17
    tmp18 = 0.7463319064601508*h_local1
    h_node_11 = h_even_6 + tmp18
    f0_right5 = (h_node_11*square(h_node_11))*b_node_11
    b_node_12 = b_even_6 - tmp17
    h_node_12 = h_even_6 - tmp18
    f0_left5 = (h_node_12*square(h_node_12))*b_node_12
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    b_even_7 = 0.7041172924000904*b_local2 + b_term0
    h_even_7 = 0.7041172924000904*h_local2 + h_term0
    tmp19 = 0.8391169718222188*b_local1
    b_node_13 = b_even_7 + tmp19
    tmp20 = 0.8391169718222188*h_local1
    h_node_13 = h_even_7 + tmp20
    f0_right6 = (h_node_13*square(h_node_13))*b_node_13
    b_node_14 = b_even_7 - tmp19
    h_node_14 = h_even_7 - tmp20
    f0_left6 = (h_node_14*square(h_node_14))*b_node_14
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    b_even_8 = 0.8321716520870235*b_local2 + b_term0
    h_even_8 = 0.8321716520870235*h_local2 + h_term0
    tmp21 = 0.912234428251326*b_local1
    b_node_15 = b_even_8 + tmp21
    tmp22 = 0.912234428251326*h_local1
    h_node_15 = h_even_8 + tmp22
    f0_right7 = (h_node_15*square(h_node_15))*b_node_15
    b_node_16 = b_even_8 - tmp21
    h_node_16 = h_even_8 - tmp22
    f0_left7 = (h_node_16*square(h_node_16))*b_node_16
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    b_even_9 = 0.9292418765798955*b_local2 + b_term0
    h_even_9 = 0.9292418765798955*h_local2 + h_term0
    tmp23 = 0.9639719272779138*b_local1
    b_node_17 = b_even_9 + tmp23
    tmp24 = 0.9639719272779138*h_local1
    h_node_17 = h_even_9 + tmp24
    f0_right8 = (h_node_17*square(h_node_17))*b_node_17
    b_node_18 = b_even_9 - tmp23
    h_node_18 = h_even_9 - tmp24
    f0_left8 = (h_node_18*square(h_node_18))*b_node_18
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    b_even_10 = 0.9863044145193489*b_local2 + b_term0
    h_even_10 = 0.9863044145193489*h_local2 + h_term0
    tmp25 = 0.9931285991850949*b_local1
    b_node_19 = b_even_10 + tmp25
    tmp26 = 0.9931285991850949*h_local1
    h_node_19 = h_even_10 + tmp26
    f0_right9 = (h_node_19*square(h_node_19))*b_node_19
    b_node_20 = b_even_10 - tmp25
    h_node_20 = h_even_10 - tmp26
    f0_left9 = (h_node_20*square(h_node_20))*b_node_20
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = b_node*h_node
    f1_left0 = b_node_2*h_node_2
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = b_node_3*h_node_3
    f1_left1 = b_node_4*h_node_4
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = b_node_5*h_node_5
    f1_left2 = b_node_6*h_node_6
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = b_node_7*h_node_7
    f1_left3 = b_node_8*h_node_8
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = b_node_9*h_node_9
    f1_left4 = b_node_10*h_node_10
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = b_node_11*h_node_11
    f1_left5 = b_node_12*h_node_12
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = b_node_13*h_node_13
    f1_left6 = b_node_14*h_node_14
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = b_node_15*h_node_15
    f1_left7 = b_node_16*h_node_16
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = b_node_17*h_node_17
    f1_left8 = b_node_18*h_node_18
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = b_node_19*h_node_19
    f1_left9 = b_node_20*h_node_20
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    tmp27 = (half > 0.0)
    tmp28 = E*half
    bending_scale = choose(tmp27, 0.08333333333333333*tmp28, 0.0)
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    axial_scale = choose(tmp27, tmp28, 0.0)
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = square(half)*bending_scale*f0_moment2
    state["bending_3"] = 0.0
    state["bending_4"] = 0.0
    state["shear_0"] = 0.0
    state["shear_1"] = 0.0
    state["shear_2"] = 0.0
    state["axial_0"] = axial_scale*f1_moment0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def rectangle_minor_general_enter(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Checks the segment. (10 additions, 8 multiplications, 0 divisions)"""
    gradient = state["gradient"]
    tmp0 = 0.5*b_end + 0.5*b_start - 2.0*b_mid
    control = -tmp0
    least = 0.0009990009990009992*greater(greater(b_start, b_end), b_mid)
    margin = b_start - least
    margin_2 = b_end - least
    control_2 = -least - tmp0
    tmp1 = 0.5*h_end + 0.5*h_start - 2.0*h_mid
    control_3 = -tmp1
    least_2 = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid)
    margin_3 = h_start - least_2
    margin_4 = h_end - least_2
    control_4 = -least_2 - tmp1
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((b_end >= 1e-15) & (b_mid >= 1e-15) & (b_start >= 1e-15) & (b_end <= 1000000000000000.0) & (b_mid <= 1000000000000000.0) & (b_start <= 1000000000000000.0), 6)
    require((b_end > 0.0) & (b_start > 0.0) & ((control >= 0.0) | (b_end*b_start > square(control))), 7)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 8)
    require((h_end >= 1e-15) & (h_mid >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_mid <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((h_end > 0.0) & (h_start > 0.0) & ((control_3 >= 0.0) | (h_end*h_start > square(control_3))), 2)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_4 >= 0.0) | (margin_3*margin_4 > square(control_4))), 3)
    require((G >= 1e-40), 11)
    require((gradient == 0.0) | (L == 0.0), 36)


@_kernel
def rectangle_minor_general_full(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (299 additions, 410 multiplications, 41 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp2 = 0.5*tried
    width_tried = per_span*tmp2
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    b_bulge = b_mid - 0.5*b_end - 0.5*b_start
    tmp3 = 4.0*b_bulge
    tmp4 = behind_mid*tmp3
    b_term0 = b_end*behind_mid + b_start*ahead_mid + ahead_mid*tmp4
    tmp5 = b_end - b_start
    b_term1 = ahead_mid*tmp3 + tmp5 - tmp4
    b_term2 = -tmp3
    h_bulge = h_mid - 0.5*h_end - 0.5*h_start
    tmp6 = 4.0*h_bulge
    tmp7 = behind_mid*tmp6
    h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp7
    tmp8 = h_end - h_start
    h_term1 = ahead_mid*tmp6 + tmp8 - tmp7
    h_term2 = -tmp6
    b_local1 = b_term1*width_tried
    tmp9 = square(width_tried)
    b_local2 = b_term2*tmp9
    h_local1 = h_term1*width_tried
    h_local2 = h_term2*tmp9
    b_even = 0.005856308436795614*b_local2 + b_term0
    h_even = 0.005856308436795614*h_local2 + h_term0
    tmp10 = 0.07652652113349734*b_local1
    b_node = b_even + tmp10
    tmp11 = 0.07652652113349734*h_local1
    h_node = h_even + tmp11
    tmp13 = quick_reciprocal(b_node)
    tmp12 = quick_reciprocal(h_node)
    f0_right0 = (tmp13*square(tmp13))*tmp12
    b_node_2 = b_even - tmp10
    h_node_2 = h_even - tmp11
    tmp15 = quick_reciprocal(b_node_2)
    tmp14 = quick_reciprocal(h_node_2)
    f0_left0 = (tmp15*square(tmp15))*tmp14
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    b_even_2 = 0.05188639398032369*b_local2 + b_term0
    h_even_2 = 0.05188639398032369*h_local2 + h_term0
    tmp16 = 0.22778585114164507*b_local1
    b_node_3 = b_even_2 + tmp16
    tmp17 = 0.22778585114164507*h_local1
    h_node_3 = h_even_2 + tmp17
    tmp19 = quick_reciprocal(b_node_3)
    tmp18 = quick_reciprocal(h_node_3)
    f0_right1 = (tmp19*square(tmp19))*tmp18
    b_node_4 = b_even_2 - tmp16
    h_node_4 = h_even_2 - tmp17
    tmp21 = quick_reciprocal(b_node_4)
    tmp20 = quick_reciprocal(h_node_4)
    f0_left1 = (tmp21*square(tmp21))*tmp20
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    b_even_3 = 0.13965624074297703*b_local2 + b_term0
    h_even_3 = 0.13965624074297703*h_local2 + h_term0
    tmp22 = 0.37370608871541955*b_local1
    b_node_5 = b_even_3 + tmp22
    tmp23 = 0.37370608871541955*h_local1
    h_node_5 = h_even_3 + tmp23
    tmp25 = quick_reciprocal(b_node_5)
    tmp24 = quick_reciprocal(h_node_5)
    f0_right2 = (tmp25*square(tmp25))*tmp24
    b_node_6 = b_even_3 - tmp22
    h_node_6 = h_even_3 - tmp23
    tmp27 = quick_reciprocal(b_node_6)
    tmp26 = quick_reciprocal(h_node_6)
    f0_left2 = (tmp27*square(tmp27))*tmp26
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    b_even_4 = 0.2609850936822264*b_local2 + b_term0
    h_even_4 = 0.2609850936822264*h_local2 + h_term0
    tmp28 = 0.5108670019508271*b_local1
    b_node_7 = b_even_4 + tmp28
    tmp29 = 0.5108670019508271*h_local1
    h_node_7 = h_even_4 + tmp29
    tmp31 = quick_reciprocal(b_node_7)
    tmp30 = quick_reciprocal(h_node_7)
    f0_right3 = (tmp31*square(tmp31))*tmp30
    b_node_8 = b_even_4 - tmp28
    h_node_8 = h_even_4 - tmp29
    tmp33 = quick_reciprocal(b_node_8)
    tmp32 = quick_reciprocal(h_node_8)
    f0_left3 = (tmp33*square(tmp33))*tmp32
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    b_even_5 = 0.4045642847657475*b_local2 + b_term0
    h_even_5 = 0.4045642847657475*h_local2 + h_term0
    tmp34 = 0.636053680726515*b_local1
    b_node_9 = b_even_5 + tmp34
    tmp35 = 0.636053680726515*h_local1
    h_node_9 = h_even_5 + tmp35
    tmp37 = quick_reciprocal(b_node_9)
    tmp36 = quick_reciprocal(h_node_9)
    f0_right4 = (tmp37*square(tmp37))*tmp36
    b_node_10 = b_even_5 - tmp34
    h_node_10 = h_even_5 - tmp35
    tmp39 = quick_reciprocal(b_node_10)
    tmp38 = quick_reciprocal(h_node_10)
    f0_left4 = (tmp39*square(tmp39))*tmp38
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    b_even_6 = 0.5570113146004433*b_local2 + b_term0
    h_even_6 = 0.5570113146004433*h_local2 + h_term0
    tmp40 = 0.7463319064601508*b_local1
    b_node_11 = b_even_6 + tmp40
    tmp41 = 0.7463319064601508*h_local1
    h_node_11 = h_even_6 + tmp41
    tmp43 = quick_reciprocal(b_node_11)
    tmp42 = quick_reciprocal(h_node_11)
    f0_right5 = (tmp43*square(tmp43))*tmp42
    b_node_12 = b_even_6 - tmp40
    h_node_12 = h_even_6 - tmp41
    tmp45 = quick_reciprocal(b_node_12)
    tmp44 = quick_reciprocal(h_node_12)
    f0_left5 = (tmp45*square(tmp45))*tmp44
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    b_even_7 = 0.7041172924000904*b_local2 + b_term0
    h_even_7 = 0.7041172924000904*h_local2 + h_term0
    tmp46 = 0.8391169718222188*b_local1
    b_node_13 = b_even_7 + tmp46
    tmp47 = 0.8391169718222188*h_local1
    h_node_13 = h_even_7 + tmp47
    tmp49 = quick_reciprocal(b_node_13)
    tmp48 = quick_reciprocal(h_node_13)
    f0_right6 = (tmp49*square(tmp49))*tmp48
    b_node_14 = b_even_7 - tmp46
    h_node_14 = h_even_7 - tmp47
    tmp51 = quick_reciprocal(b_node_14)
    tmp50 = quick_reciprocal(h_node_14)
    f0_left6 = (tmp51*square(tmp51))*tmp50
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    b_even_8 = 0.8321716520870235*b_local2 + b_term0
    h_even_8 = 0.8321716520870235*h_local2 + h_term0
    tmp52 = 0.912234428251326*b_local1
    b_node_15 = b_even_8 + tmp52
    tmp53 = 0.912234428251326*h_local1
    h_node_15 = h_even_8 + tmp53
    tmp55 = quick_reciprocal(b_node_15)
    tmp54 = quick_reciprocal(h_node_15)
    f0_right7 = (tmp55*square(tmp55))*tmp54
    b_node_16 = b_even_8 - tmp52
    h_node_16 = h_even_8 - tmp53
    tmp57 = quick_reciprocal(b_node_16)
    tmp56 = quick_reciprocal(h_node_16)
    f0_left7 = (tmp57*square(tmp57))*tmp56
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    b_even_9 = 0.9292418765798955*b_local2 + b_term0
    h_even_9 = 0.9292418765798955*h_local2 + h_term0
    tmp58 = 0.9639719272779138*b_local1
    b_node_17 = b_even_9 + tmp58
    tmp59 = 0.9639719272779138*h_local1
    h_node_17 = h_even_9 + tmp59
    tmp61 = quick_reciprocal(b_node_17)
    tmp60 = quick_reciprocal(h_node_17)
    f0_right8 = (tmp61*square(tmp61))*tmp60
    b_node_18 = b_even_9 - tmp58
    h_node_18 = h_even_9 - tmp59
    tmp63 = quick_reciprocal(b_node_18)
    tmp62 = quick_reciprocal(h_node_18)
    f0_left8 = (tmp63*square(tmp63))*tmp62
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    b_even_10 = 0.9863044145193489*b_local2 + b_term0
    h_even_10 = 0.9863044145193489*h_local2 + h_term0
    tmp64 = 0.9931285991850949*b_local1
    b_node_19 = b_even_10 + tmp64
    tmp65 = 0.9931285991850949*h_local1
    h_node_19 = h_even_10 + tmp65
    tmp67 = quick_reciprocal(b_node_19)
    tmp66 = quick_reciprocal(h_node_19)
    f0_right9 = (tmp67*square(tmp67))*tmp66
    b_node_20 = b_even_10 - tmp64
    h_node_20 = h_even_10 - tmp65
    tmp69 = quick_reciprocal(b_node_20)
    tmp68 = quick_reciprocal(h_node_20)
    f0_left9 = (tmp69*square(tmp69))*tmp68
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = tmp12*tmp13
    f1_left0 = tmp14*tmp15
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = tmp18*tmp19
    f1_left1 = tmp20*tmp21
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = tmp24*tmp25
    f1_left2 = tmp26*tmp27
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = tmp30*tmp31
    f1_left3 = tmp32*tmp33
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = tmp36*tmp37
    f1_left4 = tmp38*tmp39
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = tmp42*tmp43
    f1_left5 = tmp44*tmp45
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = tmp48*tmp49
    f1_left6 = tmp50*tmp51
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = tmp54*tmp55
    f1_left7 = tmp56*tmp57
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = tmp60*tmp61
    f1_left8 = tmp62*tmp63
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = tmp66*tmp67
    f1_left9 = tmp68*tmp69
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0))
    accepted_end = choose(retry, x, piece_end)
    tmp70 = -accepted_end
    tmp71 = -0.5*x - 0.5*tmp70
    half = stretch*tmp71
    tmp72 = quick_reciprocal(E)*half
    bending_scale = 12.0*tmp72
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    f0_moment5 = 0.01701710232898165*f0_odd9 + 0.03464465569604299*f0_odd6 + 0.023602748430652642*f0_odd5 + 0.03379584119540881*f0_odd8 + 0.004582342693857537*f0_odd3 + 0.039591885318268016*f0_odd7 + 4.009135212751787e-07*f0_odd0 + 0.0010356978047314795*f0_odd2 + 9.147952627234865e-05*f0_odd1 + 0.012304564182204951*f0_odd4
    f0_moment6 = 0.03257824217111654*f0_even8 + 0.017615484233948316*f0_even5 + 0.03611708086670229*f0_even7 + 0.00038704657569734753*f0_even2 + 0.02907091857748698*f0_even6 + 0.0078263633378271*f0_even4 + 3.068051705856979e-08*f0_even0 + 0.016900170998170965*f0_even9 + 0.0023409676739222767*f0_even3 + 2.083774175398142e-05*f0_even1
    f0_moment7 = 0.013146997931541378*f0_odd5 + 0.03294724461454306*f0_odd7 + 0.031404510893017816*f0_odd8 + 0.016784043149402097*f0_odd9 + 4.746542741300454e-06*f0_odd1 + 0.02439390116483116*f0_odd6 + 0.0001446416619545523*f0_odd2 + 0.001195923137240475*f0_odd3 + 2.347873237069267e-09*f0_odd0 + 0.004977987207727981*f0_odd4
    axial_scale = tmp72
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    f1_moment3 = 0.036369261918969345*f1_odd8 + 0.01725339771218049*f1_odd9 + 6.845840269549495e-05*f1_odd0 + 0.017557871329758647*f1_odd3 + 0.04237391200497143*f1_odd5 + 0.047576584973754596*f1_odd7 + 0.04920296102649523*f1_odd6 + 0.0017630735006761008*f1_odd1 + 0.007416051006539514*f1_odd2 + 0.030414360944712636*f1_odd4
    f1_moment4 = 5.238883400642265e-06*f1_even0 + 0.043400998791683645*f1_even7 + 0.00040160319797678535*f1_even1 + 0.01713484270108113*f1_even9 + 0.04128703966123933*f1_even6 + 0.031625002530845*f1_even5 + 0.03505894750570412*f1_even8 + 0.008969737086872183*f1_even3 + 0.019345166225829238*f1_even4 + 0.0027714234153679317*f1_even2
    f1_moment5 = 0.01701710232898165*f1_odd9 + 0.03464465569604299*f1_odd6 + 0.023602748430652642*f1_odd5 + 0.03379584119540881*f1_odd8 + 0.004582342693857537*f1_odd3 + 0.039591885318268016*f1_odd7 + 4.009135212751787e-07*f1_odd0 + 0.0010356978047314795*f1_odd2 + 9.147952627234865e-05*f1_odd1 + 0.012304564182204951*f1_odd4
    ahead_end_2 = choose(tmp1, (segment_end + tmp70)*per_span, 1.0)
    width = per_span*tmp71
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp73 = behind_origin*tmp3
    b_term0_2 = b_end*behind_origin + b_start*ahead_origin + ahead_origin*tmp73
    b_term1_2 = ahead_origin*tmp3 + tmp5 - tmp73
    tmp74 = behind_origin*tmp6
    h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp74
    h_term1_2 = ahead_origin*tmp6 + tmp8 - tmp74
    tmp75 = square(half)
    tmp76 = (half*square(half))
    tmp77 = square(square(half))
    tmp78 = (half*square(square(half)))
    tmp79 = square(per_span)
    tmp80 = (per_span*square(per_span))
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = bending_scale*f0_moment2*tmp75
    state["bending_3"] = bending_scale*f0_moment3*tmp76
    state["bending_4"] = bending_scale*f0_moment4*tmp77
    state["bending_5"] = bending_scale*f0_moment5*tmp78
    state["bending_6"] = square((half*square(half)))*bending_scale*f0_moment6
    state["bending_7"] = (half*square((half*square(half))))*bending_scale*f0_moment7
    state["shear_0"] = 0.0
    state["shear_1"] = 0.0
    state["shear_2"] = 0.0
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = axial_scale*f1_moment0
    state["axial_1"] = axial_scale*f1_moment1*half
    state["axial_2"] = axial_scale*f1_moment2*tmp75
    state["axial_3"] = axial_scale*f1_moment3*tmp76
    state["axial_4"] = axial_scale*f1_moment4*tmp77
    state["axial_5"] = axial_scale*f1_moment5*tmp78
    state["thermal_0"] = 0.0
    state["thermal_1"] = 0.0
    state["section_area_0"] = b_term0_2*h_term0_2
    state["section_area_1"] = per_span*b_term0_2*h_term1_2 + per_span*b_term1_2*h_term0_2
    state["section_area_2"] = b_term0_2*h_term2*tmp79 + b_term1_2*h_term1_2*tmp79 + b_term2*h_term0_2*tmp79
    state["section_area_3"] = b_term1_2*h_term2*tmp80 + b_term2*h_term1_2*tmp80
    state["section_area_4"] = square(square(per_span))*b_term2*h_term2
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def rectangle_minor_general_sample(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """The section at a point. (10 additions, 21 multiplications, 0 divisions)"""
    length = state["length"]
    next_joint = state["next_joint"]
    per_span = state["per_span"]
    probe = state["probe"]
    sampled_EA = state["sampled_EA"]
    sampled_EI = state["sampled_EI"]
    sampled_GAs = state["sampled_GAs"]
    sampled_area = state["sampled_area"]
    sampled_depth = state["sampled_depth"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stop = state["stop"]
    at = lesser(greater(stop, segment_start), segment_end)
    tmp0 = -at
    behind_stop = (-segment_start - tmp0)*per_span
    ahead_stop = choose((per_span > 0.0), (segment_end + tmp0)*per_span, 1.0)
    b_bulge = b_mid - 0.5*b_end - 0.5*b_start
    tmp1 = 4.0*ahead_stop*behind_stop
    b_here = b_end*behind_stop + b_start*ahead_stop + b_bulge*tmp1
    h_bulge = h_mid - 0.5*h_end - 0.5*h_start
    h_here = h_end*behind_stop + h_start*ahead_stop + h_bulge*tmp1
    here = (probe >= segment_start) & (probe < segment_end)
    tmp2 = b_here*h_here
    state["sampled_EI"] = choose(here, 0.08333333333333333*E*(b_here*square(b_here))*h_here, sampled_EI)
    state["sampled_EA"] = choose(here, E*tmp2, sampled_EA)
    state["sampled_GAs"] = choose(here, math.inf, sampled_GAs)
    state["sampled_area"] = choose(here, tmp2, sampled_area)
    state["sampled_depth"] = choose(here, 0.0, sampled_depth)
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def i_shape_constant_enter(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Checks the segment. (2 additions, 1 multiplications, 0 divisions)"""
    margin = h_start - 2.0*tf_start
    margin_2 = bf_start - tw_start
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((h_start >= 1e-15) & (h_start <= 1000000000000000.0), 44)
    require((bf_start >= 1e-15) & (bf_start <= 1000000000000000.0), 45)
    require((tf_start >= 1e-15) & (tf_start <= 1000000000000000.0), 46)
    require((tw_start >= 1e-15) & (tw_start <= 1000000000000000.0), 47)
    require((G >= 1e-40), 11)
    require((margin > 0.0), 48)
    require((margin_2 >= 0.0), 49)


@_kernel
def i_shape_constant_full(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of the flexibilities over a piece, by constant. (9 additions, 40 multiplications, 6 divisions)"""
    piece_end = state["piece_end"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    tmp0 = 0.5*square(h_start)
    tmp1 = quick_reciprocal(E)*half
    bending_scale = quick_reciprocal(tf_start*(bf_start*tmp0 + tf_start*(h_start*tw_start + tf_start*(0.6666666666666666*bf_start - 0.6666666666666666*tw_start) - bf_start*h_start) - tw_start*tmp0) + 0.08333333333333333*tw_start*(h_start*square(h_start)))*tmp1
    tmp2 = quick_reciprocal(h_start)*half
    shear_scale = quick_reciprocal(G)*quick_reciprocal(tw_start)*tmp2
    tmp3 = 2.0*tf_start
    tmp4 = bf_start*tmp3 + tw_start*(h_start - tmp3)
    axial_scale = quick_reciprocal(tmp4)*tmp1
    thermal_scale = tmp2
    tmp5 = 0.6666666666666666*square(half)
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = bending_scale*tmp5
    state["bending_3"] = 0.0
    state["bending_4"] = 0.4*square(square(half))*bending_scale
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["shear_2"] = shear_scale*tmp5
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = 2.0*axial_scale
    state["axial_1"] = 0.0
    state["axial_2"] = axial_scale*tmp5
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = 2.0*thermal_scale
    state["thermal_1"] = 0.0
    state["section_area_0"] = tmp4
    state["section_area_1"] = 0.0
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def i_shape_constant_transverse(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of the flexibilities over a piece, by constant. (9 additions, 38 multiplications, 6 divisions)"""
    piece_end = state["piece_end"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    tmp0 = 0.5*square(h_start)
    tmp1 = quick_reciprocal(E)*half
    bending_scale = quick_reciprocal(tf_start*(bf_start*tmp0 + tf_start*(h_start*tw_start + tf_start*(0.6666666666666666*bf_start - 0.6666666666666666*tw_start) - bf_start*h_start) - tw_start*tmp0) + 0.08333333333333333*tw_start*(h_start*square(h_start)))*tmp1
    shear_scale = quick_reciprocal(G)*quick_reciprocal(h_start)*quick_reciprocal(tw_start)*half
    tmp2 = 2.0*tf_start
    axial_scale = quick_reciprocal(bf_start*tmp2 + tw_start*(h_start - tmp2))*tmp1
    tmp3 = 0.6666666666666666*square(half)
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = bending_scale*tmp3
    state["bending_3"] = 0.0
    state["bending_4"] = 0.4*square(square(half))*bending_scale
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["shear_2"] = shear_scale*tmp3
    state["axial_0"] = 2.0*axial_scale
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def i_shape_curved_h_enter(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Checks the segment. (9 additions, 5 multiplications, 0 divisions)"""
    tmp0 = 0.5*h_end + 0.5*h_start - 2.0*h_mid
    control = -tmp0
    least = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid)
    margin = h_start - least
    margin_2 = h_end - least
    control_2 = -least - tmp0
    tmp1 = 2.0*tf_start
    tmp2 = -tmp1
    margin_3 = h_start + tmp2
    margin_4 = h_end + tmp2
    control_3 = -tmp0 - tmp1
    margin_5 = bf_start - tw_start
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((h_end >= 1e-15) & (h_mid >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_mid <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((h_end > 0.0) & (h_start > 0.0) & ((control >= 0.0) | (h_end*h_start > square(control))), 2)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 3)
    require((bf_start >= 1e-15) & (bf_start <= 1000000000000000.0), 45)
    require((tf_start >= 1e-15) & (tf_start <= 1000000000000000.0), 46)
    require((tw_start >= 1e-15) & (tw_start <= 1000000000000000.0), 47)
    require((G >= 1e-40), 11)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_3 >= 0.0) | (margin_3*margin_4 > square(control_3))), 48)
    require((margin_5 >= 0.0), 49)


@_kernel
def i_shape_curved_h_full(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (436 additions, 538 multiplications, 63 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp2 = 0.5*tried
    width_tried = per_span*tmp2
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    h_bulge = h_mid - 0.5*h_end - 0.5*h_start
    tmp3 = 4.0*h_bulge
    tmp4 = behind_mid*tmp3
    h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp4
    tmp5 = h_end - h_start
    h_term1 = ahead_mid*tmp3 + tmp5 - tmp4
    h_term2 = -tmp3
    h_local1 = h_term1*width_tried
    h_local2 = square(width_tried)*h_term2
    h_even = 0.005856308436795614*h_local2 + h_term0
    tmp6 = 0.07652652113349734*h_local1
    h_node = h_even + tmp6
    tmp8 = 0.5*square(h_node)
    tmp9 = tf_start*(0.6666666666666666*bf_start - 0.6666666666666666*tw_start)
    tmp7 = 0.08333333333333333*tw_start
    f0_right0 = quick_reciprocal(tf_start*(bf_start*tmp8 + tf_start*(tw_start*h_node + tmp9 - bf_start*h_node) - tw_start*tmp8) + (h_node*square(h_node))*tmp7)
    h_node_2 = h_even - tmp6
    tmp10 = 0.5*square(h_node_2)
    f0_left0 = quick_reciprocal(tf_start*(bf_start*tmp10 + tf_start*(tw_start*h_node_2 + tmp9 - bf_start*h_node_2) - tw_start*tmp10) + (h_node_2*square(h_node_2))*tmp7)
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    h_even_2 = 0.05188639398032369*h_local2 + h_term0
    tmp11 = 0.22778585114164507*h_local1
    h_node_3 = h_even_2 + tmp11
    tmp12 = 0.5*square(h_node_3)
    f0_right1 = quick_reciprocal(tf_start*(bf_start*tmp12 + tf_start*(tw_start*h_node_3 + tmp9 - bf_start*h_node_3) - tw_start*tmp12) + (h_node_3*square(h_node_3))*tmp7)
    h_node_4 = h_even_2 - tmp11
    tmp13 = 0.5*square(h_node_4)
    f0_left1 = quick_reciprocal(tf_start*(bf_start*tmp13 + tf_start*(tw_start*h_node_4 + tmp9 - bf_start*h_node_4) - tw_start*tmp13) + (h_node_4*square(h_node_4))*tmp7)
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    h_even_3 = 0.13965624074297703*h_local2 + h_term0
    tmp14 = 0.37370608871541955*h_local1
    h_node_5 = h_even_3 + tmp14
    tmp15 = 0.5*square(h_node_5)
    f0_right2 = quick_reciprocal(tf_start*(bf_start*tmp15 + tf_start*(tw_start*h_node_5 + tmp9 - bf_start*h_node_5) - tw_start*tmp15) + (h_node_5*square(h_node_5))*tmp7)
    h_node_6 = h_even_3 - tmp14
    tmp16 = 0.5*square(h_node_6)
    f0_left2 = quick_reciprocal(tf_start*(bf_start*tmp16 + tf_start*(tw_start*h_node_6 + tmp9 - bf_start*h_node_6) - tw_start*tmp16) + (h_node_6*square(h_node_6))*tmp7)
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    h_even_4 = 0.2609850936822264*h_local2 + h_term0
    tmp17 = 0.5108670019508271*h_local1
    h_node_7 = h_even_4 + tmp17
    tmp18 = 0.5*square(h_node_7)
    f0_right3 = quick_reciprocal(tf_start*(bf_start*tmp18 + tf_start*(tw_start*h_node_7 + tmp9 - bf_start*h_node_7) - tw_start*tmp18) + (h_node_7*square(h_node_7))*tmp7)
    h_node_8 = h_even_4 - tmp17
    tmp19 = 0.5*square(h_node_8)
    f0_left3 = quick_reciprocal(tf_start*(bf_start*tmp19 + tf_start*(tw_start*h_node_8 + tmp9 - bf_start*h_node_8) - tw_start*tmp19) + (h_node_8*square(h_node_8))*tmp7)
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    h_even_5 = 0.4045642847657475*h_local2 + h_term0
    tmp20 = 0.636053680726515*h_local1
    h_node_9 = h_even_5 + tmp20
    tmp21 = 0.5*square(h_node_9)
    f0_right4 = quick_reciprocal(tf_start*(bf_start*tmp21 + tf_start*(tw_start*h_node_9 + tmp9 - bf_start*h_node_9) - tw_start*tmp21) + (h_node_9*square(h_node_9))*tmp7)
    h_node_10 = h_even_5 - tmp20
    tmp22 = 0.5*square(h_node_10)
    f0_left4 = quick_reciprocal(tf_start*(bf_start*tmp22 + tf_start*(tw_start*h_node_10 + tmp9 - bf_start*h_node_10) - tw_start*tmp22) + (h_node_10*square(h_node_10))*tmp7)
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    h_even_6 = 0.5570113146004433*h_local2 + h_term0
    tmp23 = 0.7463319064601508*h_local1
    h_node_11 = h_even_6 + tmp23
    tmp24 = 0.5*square(h_node_11)
    f0_right5 = quick_reciprocal(tf_start*(bf_start*tmp24 + tf_start*(tw_start*h_node_11 + tmp9 - bf_start*h_node_11) - tw_start*tmp24) + (h_node_11*square(h_node_11))*tmp7)
    h_node_12 = h_even_6 - tmp23
    tmp25 = 0.5*square(h_node_12)
    f0_left5 = quick_reciprocal(tf_start*(bf_start*tmp25 + tf_start*(tw_start*h_node_12 + tmp9 - bf_start*h_node_12) - tw_start*tmp25) + (h_node_12*square(h_node_12))*tmp7)
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    h_even_7 = 0.7041172924000904*h_local2 + h_term0
    tmp26 = 0.8391169718222188*h_local1
    h_node_13 = h_even_7 + tmp26
    tmp27 = 0.5*square(h_node_13)
    f0_right6 = quick_reciprocal(tf_start*(bf_start*tmp27 + tf_start*(tw_start*h_node_13 + tmp9 - bf_start*h_node_13) - tw_start*tmp27) + (h_node_13*square(h_node_13))*tmp7)
    h_node_14 = h_even_7 - tmp26
    tmp28 = 0.5*square(h_node_14)
    f0_left6 = quick_reciprocal(tf_start*(bf_start*tmp28 + tf_start*(tw_start*h_node_14 + tmp9 - bf_start*h_node_14) - tw_start*tmp28) + (h_node_14*square(h_node_14))*tmp7)
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    h_even_8 = 0.8321716520870235*h_local2 + h_term0
    tmp29 = 0.912234428251326*h_local1
    h_node_15 = h_even_8 + tmp29
    tmp30 = 0.5*square(h_node_15)
    f0_right7 = quick_reciprocal(tf_start*(bf_start*tmp30 + tf_start*(tw_start*h_node_15 + tmp9 - bf_start*h_node_15) - tw_start*tmp30) + (h_node_15*square(h_node_15))*tmp7)
    h_node_16 = h_even_8 - tmp29
    tmp31 = 0.5*square(h_node_16)
    f0_left7 = quick_reciprocal(tf_start*(bf_start*tmp31 + tf_start*(tw_start*h_node_16 + tmp9 - bf_start*h_node_16) - tw_start*tmp31) + (h_node_16*square(h_node_16))*tmp7)
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    h_even_9 = 0.9292418765798955*h_local2 + h_term0
    tmp32 = 0.9639719272779138*h_local1
    h_node_17 = h_even_9 + tmp32
    tmp33 = 0.5*square(h_node_17)
    f0_right8 = quick_reciprocal(tf_start*(bf_start*tmp33 + tf_start*(tw_start*h_node_17 + tmp9 - bf_start*h_node_17) - tw_start*tmp33) + (h_node_17*square(h_node_17))*tmp7)
    h_node_18 = h_even_9 - tmp32
    tmp34 = 0.5*square(h_node_18)
    f0_left8 = quick_reciprocal(tf_start*(bf_start*tmp34 + tf_start*(tw_start*h_node_18 + tmp9 - bf_start*h_node_18) - tw_start*tmp34) + (h_node_18*square(h_node_18))*tmp7)
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    h_even_10 = 0.9863044145193489*h_local2 + h_term0
    tmp35 = 0.9931285991850949*h_local1
    h_node_19 = h_even_10 + tmp35
    tmp36 = 0.5*square(h_node_19)
    f0_right9 = quick_reciprocal(tf_start*(bf_start*tmp36 + tf_start*(tw_start*h_node_19 + tmp9 - bf_start*h_node_19) - tw_start*tmp36) + (h_node_19*square(h_node_19))*tmp7)
    h_node_20 = h_even_10 - tmp35
    tmp37 = 0.5*square(h_node_20)
    f0_left9 = quick_reciprocal(tf_start*(bf_start*tmp37 + tf_start*(tw_start*h_node_20 + tmp9 - bf_start*h_node_20) - tw_start*tmp37) + (h_node_20*square(h_node_20))*tmp7)
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = quick_reciprocal(h_node)
    f1_left0 = quick_reciprocal(h_node_2)
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = quick_reciprocal(h_node_3)
    f1_left1 = quick_reciprocal(h_node_4)
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = quick_reciprocal(h_node_5)
    f1_left2 = quick_reciprocal(h_node_6)
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = quick_reciprocal(h_node_7)
    f1_left3 = quick_reciprocal(h_node_8)
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = quick_reciprocal(h_node_9)
    f1_left4 = quick_reciprocal(h_node_10)
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = quick_reciprocal(h_node_11)
    f1_left5 = quick_reciprocal(h_node_12)
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = quick_reciprocal(h_node_13)
    f1_left6 = quick_reciprocal(h_node_14)
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = quick_reciprocal(h_node_15)
    f1_left7 = quick_reciprocal(h_node_16)
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = quick_reciprocal(h_node_17)
    f1_left8 = quick_reciprocal(h_node_18)
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = quick_reciprocal(h_node_19)
    f1_left9 = quick_reciprocal(h_node_20)
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    tmp38 = 2.0*tf_start
    tmp40 = -tmp38
    tmp39 = bf_start*tmp38
    f2_right0 = quick_reciprocal(tw_start*(h_node + tmp40) + tmp39)
    f2_left0 = quick_reciprocal(tw_start*(h_node_2 + tmp40) + tmp39)
    f2_even0 = f2_left0 + f2_right0
    f2_odd0 = f2_right0 - f2_left0
    f2_right1 = quick_reciprocal(tw_start*(h_node_3 + tmp40) + tmp39)
    f2_left1 = quick_reciprocal(tw_start*(h_node_4 + tmp40) + tmp39)
    f2_even1 = f2_left1 + f2_right1
    f2_odd1 = f2_right1 - f2_left1
    f2_right2 = quick_reciprocal(tw_start*(h_node_5 + tmp40) + tmp39)
    f2_left2 = quick_reciprocal(tw_start*(h_node_6 + tmp40) + tmp39)
    f2_even2 = f2_left2 + f2_right2
    f2_odd2 = f2_right2 - f2_left2
    f2_right3 = quick_reciprocal(tw_start*(h_node_7 + tmp40) + tmp39)
    f2_left3 = quick_reciprocal(tw_start*(h_node_8 + tmp40) + tmp39)
    f2_even3 = f2_left3 + f2_right3
    f2_odd3 = f2_right3 - f2_left3
    f2_right4 = quick_reciprocal(tw_start*(h_node_9 + tmp40) + tmp39)
    f2_left4 = quick_reciprocal(tw_start*(h_node_10 + tmp40) + tmp39)
    f2_even4 = f2_left4 + f2_right4
    f2_odd4 = f2_right4 - f2_left4
    f2_right5 = quick_reciprocal(tw_start*(h_node_11 + tmp40) + tmp39)
    f2_left5 = quick_reciprocal(tw_start*(h_node_12 + tmp40) + tmp39)
    f2_even5 = f2_left5 + f2_right5
    f2_odd5 = f2_right5 - f2_left5
    f2_right6 = quick_reciprocal(tw_start*(h_node_13 + tmp40) + tmp39)
    f2_left6 = quick_reciprocal(tw_start*(h_node_14 + tmp40) + tmp39)
    f2_even6 = f2_left6 + f2_right6
    f2_odd6 = f2_right6 - f2_left6
    f2_right7 = quick_reciprocal(tw_start*(h_node_15 + tmp40) + tmp39)
    f2_left7 = quick_reciprocal(tw_start*(h_node_16 + tmp40) + tmp39)
    f2_even7 = f2_left7 + f2_right7
    f2_odd7 = f2_right7 - f2_left7
    f2_right8 = quick_reciprocal(tw_start*(h_node_17 + tmp40) + tmp39)
    f2_left8 = quick_reciprocal(tw_start*(h_node_18 + tmp40) + tmp39)
    f2_even8 = f2_left8 + f2_right8
    f2_odd8 = f2_right8 - f2_left8
    f2_right9 = quick_reciprocal(tw_start*(h_node_19 + tmp40) + tmp39)
    f2_left9 = quick_reciprocal(tw_start*(h_node_20 + tmp40) + tmp39)
    f2_even9 = f2_left9 + f2_right9
    f2_odd9 = f2_right9 - f2_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    f2_legendre18 = 0.08283666506667865*f2_even9 + 0.46004441062588863*f2_even1 + 0.8516817184994455*f2_even5 + 0.5024279548484706*f2_even7 + 0.8558671090611757*f2_even3 - 0.1601510197053275*f2_even0 - 0.2774731317912958*f2_even8 - 0.7017057024963389*f2_even2 - 0.7073622704303778*f2_even6 - 0.906165733678319*f2_even4
    f2_legendre19 = 0.2828259232401669*f2_odd7 + 0.8603008700823492*f2_odd3 + 1.0371101650464325*f2_odd1 + 0.58599942984647*f2_odd5 + 0.042832063200109585*f2_odd9 - 0.432883730175056*f2_odd6 - 0.9642212734076209*f2_odd2 - 1.0746563623111902*f2_odd0 - 0.1478115687602048*f2_odd8 - 0.7315866000416753*f2_odd4
    f2_moment0 = 0.14917298647260374*f2_even1 + 0.15275338713072584*f2_even0 + 0.13168863844917664*f2_even3 + 0.06267204833410907*f2_even7 + 0.017614007139152118*f2_even9 + 0.14209610931838204*f2_even2 + 0.04060142980038694*f2_even8 + 0.08327674157670475*f2_even6 + 0.10193011981724044*f2_even5 + 0.11819453196151841*f2_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0) | (magnitude(f2_legendre18) + magnitude(f2_legendre19) > 3e-07*f2_moment0))
    accepted_end = choose(retry, x, piece_end)
    tmp41 = -accepted_end
    tmp42 = -0.5*x - 0.5*tmp41
    half = stretch*tmp42
    bending_scale = quick_reciprocal(E)*half
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    f0_moment5 = 0.01701710232898165*f0_odd9 + 0.03464465569604299*f0_odd6 + 0.023602748430652642*f0_odd5 + 0.03379584119540881*f0_odd8 + 0.004582342693857537*f0_odd3 + 0.039591885318268016*f0_odd7 + 4.009135212751787e-07*f0_odd0 + 0.0010356978047314795*f0_odd2 + 9.147952627234865e-05*f0_odd1 + 0.012304564182204951*f0_odd4
    shear_scale = quick_reciprocal(G)*quick_reciprocal(tw_start)*half
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    f1_moment3 = 0.036369261918969345*f1_odd8 + 0.01725339771218049*f1_odd9 + 6.845840269549495e-05*f1_odd0 + 0.017557871329758647*f1_odd3 + 0.04237391200497143*f1_odd5 + 0.047576584973754596*f1_odd7 + 0.04920296102649523*f1_odd6 + 0.0017630735006761008*f1_odd1 + 0.007416051006539514*f1_odd2 + 0.030414360944712636*f1_odd4
    f2_moment1 = 0.01168968530847279*f2_odd0 + 0.06987892721506596*f2_odd6 + 0.0751780670958715*f2_odd4 + 0.039138638534917926*f2_odd8 + 0.07607370064891265*f2_odd5 + 0.06727537991551728*f2_odd3 + 0.03397949569100315*f2_odd1 + 0.017492974236142406*f2_odd9 + 0.05310218123505124*f2_odd2 + 0.057171600179405445*f2_odd7
    f2_moment2 = 0.05677623003678179*f2_even5 + 0.04781728628623398*f2_even4 + 0.0343687716425432*f2_even3 + 0.03772854881953845*f2_even8 + 0.019844608451608348*f2_even2 + 0.058636593798891384*f2_even6 + 0.0077400483473390146*f2_even1 + 0.017372772998721062*f2_even9 + 0.05215390200187333*f2_even7 + 0.0008945709498027764*f2_even0
    f2_moment3 = 0.036369261918969345*f2_odd8 + 0.01725339771218049*f2_odd9 + 6.845840269549495e-05*f2_odd0 + 0.017557871329758647*f2_odd3 + 0.04237391200497143*f2_odd5 + 0.047576584973754596*f2_odd7 + 0.04920296102649523*f2_odd6 + 0.0017630735006761008*f2_odd1 + 0.007416051006539514*f2_odd2 + 0.030414360944712636*f2_odd4
    ahead_end_2 = choose(tmp1, (segment_end + tmp41)*per_span, 1.0)
    width = per_span*tmp42
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp43 = behind_origin*tmp3
    h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp43
    h_term1_2 = ahead_origin*tmp3 + tmp5 - tmp43
    tmp44 = bending_scale*half
    tmp45 = square(half)
    tmp46 = bending_scale*tmp45
    tmp47 = (half*square(half))
    tmp48 = bending_scale*tmp47
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = f0_moment1*tmp44
    state["bending_2"] = f0_moment2*tmp46
    state["bending_3"] = f0_moment3*tmp48
    state["bending_4"] = square(square(half))*bending_scale*f0_moment4
    state["bending_5"] = (half*square(square(half)))*bending_scale*f0_moment5
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = f1_moment0*shear_scale
    state["shear_1"] = f1_moment1*half*shear_scale
    state["shear_2"] = f1_moment2*shear_scale*tmp45
    state["shear_3"] = f1_moment3*shear_scale*tmp47
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = bending_scale*f2_moment0
    state["axial_1"] = f2_moment1*tmp44
    state["axial_2"] = f2_moment2*tmp46
    state["axial_3"] = f2_moment3*tmp48
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = f1_moment0*half
    state["thermal_1"] = f1_moment1*tmp45
    state["section_area_0"] = tw_start*(h_term0_2 + tmp40) + tmp39
    state["section_area_1"] = tw_start*per_span*h_term1_2
    state["section_area_2"] = tw_start*square(per_span)*h_term2
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def i_shape_curved_h_transverse(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (382 additions, 462 multiplications, 63 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    ahead_end = choose((per_span > 0.0), (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp1 = 0.5*tried
    width_tried = per_span*tmp1
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    h_bulge = h_mid - 0.5*h_end - 0.5*h_start
    tmp2 = 4.0*h_bulge
    tmp3 = behind_mid*tmp2
    h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp3
    h_term1 = h_end + ahead_mid*tmp2 - h_start - tmp3
    h_term2 = -tmp2
    h_local1 = h_term1*width_tried
    h_local2 = square(width_tried)*h_term2
    h_even = 0.005856308436795614*h_local2 + h_term0
    tmp4 = 0.07652652113349734*h_local1
    h_node = h_even + tmp4
    tmp6 = 0.5*square(h_node)
    tmp7 = tf_start*(0.6666666666666666*bf_start - 0.6666666666666666*tw_start)
    tmp5 = 0.08333333333333333*tw_start
    f0_right0 = quick_reciprocal(tf_start*(bf_start*tmp6 + tf_start*(tw_start*h_node + tmp7 - bf_start*h_node) - tw_start*tmp6) + (h_node*square(h_node))*tmp5)
    h_node_2 = h_even - tmp4
    tmp8 = 0.5*square(h_node_2)
    f0_left0 = quick_reciprocal(tf_start*(bf_start*tmp8 + tf_start*(tw_start*h_node_2 + tmp7 - bf_start*h_node_2) - tw_start*tmp8) + (h_node_2*square(h_node_2))*tmp5)
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    h_even_2 = 0.05188639398032369*h_local2 + h_term0
    tmp9 = 0.22778585114164507*h_local1
    h_node_3 = h_even_2 + tmp9
    tmp10 = 0.5*square(h_node_3)
    f0_right1 = quick_reciprocal(tf_start*(bf_start*tmp10 + tf_start*(tw_start*h_node_3 + tmp7 - bf_start*h_node_3) - tw_start*tmp10) + (h_node_3*square(h_node_3))*tmp5)
    h_node_4 = h_even_2 - tmp9
    tmp11 = 0.5*square(h_node_4)
    f0_left1 = quick_reciprocal(tf_start*(bf_start*tmp11 + tf_start*(tw_start*h_node_4 + tmp7 - bf_start*h_node_4) - tw_start*tmp11) + (h_node_4*square(h_node_4))*tmp5)
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    h_even_3 = 0.13965624074297703*h_local2 + h_term0
    tmp12 = 0.37370608871541955*h_local1
    h_node_5 = h_even_3 + tmp12
    tmp13 = 0.5*square(h_node_5)
    f0_right2 = quick_reciprocal(tf_start*(bf_start*tmp13 + tf_start*(tw_start*h_node_5 + tmp7 - bf_start*h_node_5) - tw_start*tmp13) + (h_node_5*square(h_node_5))*tmp5)
    h_node_6 = h_even_3 - tmp12
    tmp14 = 0.5*square(h_node_6)
    f0_left2 = quick_reciprocal(tf_start*(bf_start*tmp14 + tf_start*(tw_start*h_node_6 + tmp7 - bf_start*h_node_6) - tw_start*tmp14) + (h_node_6*square(h_node_6))*tmp5)
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    h_even_4 = 0.2609850936822264*h_local2 + h_term0
    tmp15 = 0.5108670019508271*h_local1
    h_node_7 = h_even_4 + tmp15
    tmp16 = 0.5*square(h_node_7)
    f0_right3 = quick_reciprocal(tf_start*(bf_start*tmp16 + tf_start*(tw_start*h_node_7 + tmp7 - bf_start*h_node_7) - tw_start*tmp16) + (h_node_7*square(h_node_7))*tmp5)
    h_node_8 = h_even_4 - tmp15
    tmp17 = 0.5*square(h_node_8)
    f0_left3 = quick_reciprocal(tf_start*(bf_start*tmp17 + tf_start*(tw_start*h_node_8 + tmp7 - bf_start*h_node_8) - tw_start*tmp17) + (h_node_8*square(h_node_8))*tmp5)
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    h_even_5 = 0.4045642847657475*h_local2 + h_term0
    tmp18 = 0.636053680726515*h_local1
    h_node_9 = h_even_5 + tmp18
    tmp19 = 0.5*square(h_node_9)
    f0_right4 = quick_reciprocal(tf_start*(bf_start*tmp19 + tf_start*(tw_start*h_node_9 + tmp7 - bf_start*h_node_9) - tw_start*tmp19) + (h_node_9*square(h_node_9))*tmp5)
    h_node_10 = h_even_5 - tmp18
    tmp20 = 0.5*square(h_node_10)
    f0_left4 = quick_reciprocal(tf_start*(bf_start*tmp20 + tf_start*(tw_start*h_node_10 + tmp7 - bf_start*h_node_10) - tw_start*tmp20) + (h_node_10*square(h_node_10))*tmp5)
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    h_even_6 = 0.5570113146004433*h_local2 + h_term0
    tmp21 = 0.7463319064601508*h_local1
    h_node_11 = h_even_6 + tmp21
    tmp22 = 0.5*square(h_node_11)
    f0_right5 = quick_reciprocal(tf_start*(bf_start*tmp22 + tf_start*(tw_start*h_node_11 + tmp7 - bf_start*h_node_11) - tw_start*tmp22) + (h_node_11*square(h_node_11))*tmp5)
    h_node_12 = h_even_6 - tmp21
    tmp23 = 0.5*square(h_node_12)
    f0_left5 = quick_reciprocal(tf_start*(bf_start*tmp23 + tf_start*(tw_start*h_node_12 + tmp7 - bf_start*h_node_12) - tw_start*tmp23) + (h_node_12*square(h_node_12))*tmp5)
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    h_even_7 = 0.7041172924000904*h_local2 + h_term0
    tmp24 = 0.8391169718222188*h_local1
    h_node_13 = h_even_7 + tmp24
    tmp25 = 0.5*square(h_node_13)
    f0_right6 = quick_reciprocal(tf_start*(bf_start*tmp25 + tf_start*(tw_start*h_node_13 + tmp7 - bf_start*h_node_13) - tw_start*tmp25) + (h_node_13*square(h_node_13))*tmp5)
    h_node_14 = h_even_7 - tmp24
    tmp26 = 0.5*square(h_node_14)
    f0_left6 = quick_reciprocal(tf_start*(bf_start*tmp26 + tf_start*(tw_start*h_node_14 + tmp7 - bf_start*h_node_14) - tw_start*tmp26) + (h_node_14*square(h_node_14))*tmp5)
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    h_even_8 = 0.8321716520870235*h_local2 + h_term0
    tmp27 = 0.912234428251326*h_local1
    h_node_15 = h_even_8 + tmp27
    tmp28 = 0.5*square(h_node_15)
    f0_right7 = quick_reciprocal(tf_start*(bf_start*tmp28 + tf_start*(tw_start*h_node_15 + tmp7 - bf_start*h_node_15) - tw_start*tmp28) + (h_node_15*square(h_node_15))*tmp5)
    h_node_16 = h_even_8 - tmp27
    tmp29 = 0.5*square(h_node_16)
    f0_left7 = quick_reciprocal(tf_start*(bf_start*tmp29 + tf_start*(tw_start*h_node_16 + tmp7 - bf_start*h_node_16) - tw_start*tmp29) + (h_node_16*square(h_node_16))*tmp5)
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    h_even_9 = 0.9292418765798955*h_local2 + h_term0
    tmp30 = 0.9639719272779138*h_local1
    h_node_17 = h_even_9 + tmp30
    tmp31 = 0.5*square(h_node_17)
    f0_right8 = quick_reciprocal(tf_start*(bf_start*tmp31 + tf_start*(tw_start*h_node_17 + tmp7 - bf_start*h_node_17) - tw_start*tmp31) + (h_node_17*square(h_node_17))*tmp5)
    h_node_18 = h_even_9 - tmp30
    tmp32 = 0.5*square(h_node_18)
    f0_left8 = quick_reciprocal(tf_start*(bf_start*tmp32 + tf_start*(tw_start*h_node_18 + tmp7 - bf_start*h_node_18) - tw_start*tmp32) + (h_node_18*square(h_node_18))*tmp5)
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    h_even_10 = 0.9863044145193489*h_local2 + h_term0
    tmp33 = 0.9931285991850949*h_local1
    h_node_19 = h_even_10 + tmp33
    tmp34 = 0.5*square(h_node_19)
    f0_right9 = quick_reciprocal(tf_start*(bf_start*tmp34 + tf_start*(tw_start*h_node_19 + tmp7 - bf_start*h_node_19) - tw_start*tmp34) + (h_node_19*square(h_node_19))*tmp5)
    h_node_20 = h_even_10 - tmp33
    tmp35 = 0.5*square(h_node_20)
    f0_left9 = quick_reciprocal(tf_start*(bf_start*tmp35 + tf_start*(tw_start*h_node_20 + tmp7 - bf_start*h_node_20) - tw_start*tmp35) + (h_node_20*square(h_node_20))*tmp5)
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = quick_reciprocal(h_node)
    f1_left0 = quick_reciprocal(h_node_2)
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = quick_reciprocal(h_node_3)
    f1_left1 = quick_reciprocal(h_node_4)
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = quick_reciprocal(h_node_5)
    f1_left2 = quick_reciprocal(h_node_6)
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = quick_reciprocal(h_node_7)
    f1_left3 = quick_reciprocal(h_node_8)
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = quick_reciprocal(h_node_9)
    f1_left4 = quick_reciprocal(h_node_10)
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = quick_reciprocal(h_node_11)
    f1_left5 = quick_reciprocal(h_node_12)
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = quick_reciprocal(h_node_13)
    f1_left6 = quick_reciprocal(h_node_14)
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = quick_reciprocal(h_node_15)
    f1_left7 = quick_reciprocal(h_node_16)
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = quick_reciprocal(h_node_17)
    f1_left8 = quick_reciprocal(h_node_18)
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = quick_reciprocal(h_node_19)
    f1_left9 = quick_reciprocal(h_node_20)
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    tmp36 = 2.0*tf_start
    tmp38 = -tmp36
    tmp37 = bf_start*tmp36
    f2_right0 = quick_reciprocal(tw_start*(h_node + tmp38) + tmp37)
    f2_left0 = quick_reciprocal(tw_start*(h_node_2 + tmp38) + tmp37)
    f2_even0 = f2_left0 + f2_right0
    f2_odd0 = f2_right0 - f2_left0
    f2_right1 = quick_reciprocal(tw_start*(h_node_3 + tmp38) + tmp37)
    f2_left1 = quick_reciprocal(tw_start*(h_node_4 + tmp38) + tmp37)
    f2_even1 = f2_left1 + f2_right1
    f2_odd1 = f2_right1 - f2_left1
    f2_right2 = quick_reciprocal(tw_start*(h_node_5 + tmp38) + tmp37)
    f2_left2 = quick_reciprocal(tw_start*(h_node_6 + tmp38) + tmp37)
    f2_even2 = f2_left2 + f2_right2
    f2_odd2 = f2_right2 - f2_left2
    f2_right3 = quick_reciprocal(tw_start*(h_node_7 + tmp38) + tmp37)
    f2_left3 = quick_reciprocal(tw_start*(h_node_8 + tmp38) + tmp37)
    f2_even3 = f2_left3 + f2_right3
    f2_odd3 = f2_right3 - f2_left3
    f2_right4 = quick_reciprocal(tw_start*(h_node_9 + tmp38) + tmp37)
    f2_left4 = quick_reciprocal(tw_start*(h_node_10 + tmp38) + tmp37)
    f2_even4 = f2_left4 + f2_right4
    f2_odd4 = f2_right4 - f2_left4
    f2_right5 = quick_reciprocal(tw_start*(h_node_11 + tmp38) + tmp37)
    f2_left5 = quick_reciprocal(tw_start*(h_node_12 + tmp38) + tmp37)
    f2_even5 = f2_left5 + f2_right5
    f2_odd5 = f2_right5 - f2_left5
    f2_right6 = quick_reciprocal(tw_start*(h_node_13 + tmp38) + tmp37)
    f2_left6 = quick_reciprocal(tw_start*(h_node_14 + tmp38) + tmp37)
    f2_even6 = f2_left6 + f2_right6
    f2_odd6 = f2_right6 - f2_left6
    f2_right7 = quick_reciprocal(tw_start*(h_node_15 + tmp38) + tmp37)
    f2_left7 = quick_reciprocal(tw_start*(h_node_16 + tmp38) + tmp37)
    f2_even7 = f2_left7 + f2_right7
    f2_odd7 = f2_right7 - f2_left7
    f2_right8 = quick_reciprocal(tw_start*(h_node_17 + tmp38) + tmp37)
    f2_left8 = quick_reciprocal(tw_start*(h_node_18 + tmp38) + tmp37)
    f2_even8 = f2_left8 + f2_right8
    f2_odd8 = f2_right8 - f2_left8
    f2_right9 = quick_reciprocal(tw_start*(h_node_19 + tmp38) + tmp37)
    f2_left9 = quick_reciprocal(tw_start*(h_node_20 + tmp38) + tmp37)
    f2_even9 = f2_left9 + f2_right9
    f2_odd9 = f2_right9 - f2_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    f2_legendre18 = 0.08283666506667865*f2_even9 + 0.46004441062588863*f2_even1 + 0.8516817184994455*f2_even5 + 0.5024279548484706*f2_even7 + 0.8558671090611757*f2_even3 - 0.1601510197053275*f2_even0 - 0.2774731317912958*f2_even8 - 0.7017057024963389*f2_even2 - 0.7073622704303778*f2_even6 - 0.906165733678319*f2_even4
    f2_legendre19 = 0.2828259232401669*f2_odd7 + 0.8603008700823492*f2_odd3 + 1.0371101650464325*f2_odd1 + 0.58599942984647*f2_odd5 + 0.042832063200109585*f2_odd9 - 0.432883730175056*f2_odd6 - 0.9642212734076209*f2_odd2 - 1.0746563623111902*f2_odd0 - 0.1478115687602048*f2_odd8 - 0.7315866000416753*f2_odd4
    f2_moment0 = 0.14917298647260374*f2_even1 + 0.15275338713072584*f2_even0 + 0.13168863844917664*f2_even3 + 0.06267204833410907*f2_even7 + 0.017614007139152118*f2_even9 + 0.14209610931838204*f2_even2 + 0.04060142980038694*f2_even8 + 0.08327674157670475*f2_even6 + 0.10193011981724044*f2_even5 + 0.11819453196151841*f2_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0) | (magnitude(f2_legendre18) + magnitude(f2_legendre19) > 3e-07*f2_moment0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = quick_reciprocal(E)*half
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    shear_scale = quick_reciprocal(G)*quick_reciprocal(tw_start)*half
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    tmp39 = square(half)
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = bending_scale*f0_moment2*tmp39
    state["bending_3"] = (half*square(half))*bending_scale*f0_moment3
    state["bending_4"] = square(square(half))*bending_scale*f0_moment4
    state["shear_0"] = f1_moment0*shear_scale
    state["shear_1"] = f1_moment1*half*shear_scale
    state["shear_2"] = f1_moment2*shear_scale*tmp39
    state["axial_0"] = bending_scale*f2_moment0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def i_shape_general_enter(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Checks the segment. (30 additions, 19 multiplications, 0 divisions)"""
    tmp0 = 0.5*h_end + 0.5*h_start - 2.0*h_mid
    control = -tmp0
    least = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid)
    margin = h_start - least
    margin_2 = h_end - least
    control_2 = -least - tmp0
    tmp1 = 0.5*bf_end + 0.5*bf_start - 2.0*bf_mid
    control_3 = -tmp1
    least_2 = 0.0009990009990009992*greater(greater(bf_start, bf_end), bf_mid)
    margin_3 = bf_start - least_2
    margin_4 = bf_end - least_2
    control_4 = -least_2 - tmp1
    tmp2 = 0.5*tf_end + 0.5*tf_start - 2.0*tf_mid
    control_5 = -tmp2
    least_3 = 0.0009990009990009992*greater(greater(tf_start, tf_end), tf_mid)
    tmp3 = -tf_start
    margin_5 = -least_3 - tmp3
    tmp4 = -tf_end
    margin_6 = -least_3 - tmp4
    control_6 = -least_3 - tmp2
    tmp6 = 2.0*tw_mid
    tmp5 = 0.5*tw_end
    tmp7 = 0.5*tw_start
    tmp8 = tmp5 + tmp7 - tmp6
    control_7 = -tmp8
    least_4 = 0.0009990009990009992*greater(greater(tw_start, tw_end), tw_mid)
    tmp9 = -tw_start
    margin_7 = -least_4 - tmp9
    tmp10 = -tw_end
    margin_8 = -least_4 - tmp10
    control_8 = -least_4 - tmp8
    margin_9 = h_start - 2.0*tf_start
    margin_10 = h_end - 2.0*tf_end
    control_9 = -tmp0 - tmp3 - tmp4 - 4.0*tf_mid
    margin_11 = bf_start + tmp9
    margin_12 = bf_end + tmp10
    control_10 = tmp5 + tmp7 - tmp1 - tmp6
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((h_end >= 1e-15) & (h_mid >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_mid <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((h_end > 0.0) & (h_start > 0.0) & ((control >= 0.0) | (h_end*h_start > square(control))), 2)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 3)
    require((bf_end >= 1e-15) & (bf_mid >= 1e-15) & (bf_start >= 1e-15) & (bf_end <= 1000000000000000.0) & (bf_mid <= 1000000000000000.0) & (bf_start <= 1000000000000000.0), 50)
    require((bf_end > 0.0) & (bf_start > 0.0) & ((control_3 >= 0.0) | (bf_end*bf_start > square(control_3))), 51)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_4 >= 0.0) | (margin_3*margin_4 > square(control_4))), 52)
    require((tf_end >= 1e-15) & (tf_mid >= 1e-15) & (tf_start >= 1e-15) & (tf_end <= 1000000000000000.0) & (tf_mid <= 1000000000000000.0) & (tf_start <= 1000000000000000.0), 53)
    require((tf_end > 0.0) & (tf_start > 0.0) & ((control_5 >= 0.0) | (tf_end*tf_start > square(control_5))), 54)
    require((margin_5 > 0.0) & (margin_6 > 0.0) & ((control_6 >= 0.0) | (margin_5*margin_6 > square(control_6))), 55)
    require((tw_end >= 1e-15) & (tw_mid >= 1e-15) & (tw_start >= 1e-15) & (tw_end <= 1000000000000000.0) & (tw_mid <= 1000000000000000.0) & (tw_start <= 1000000000000000.0), 56)
    require((tw_end > 0.0) & (tw_start > 0.0) & ((control_7 >= 0.0) | (tw_end*tw_start > square(control_7))), 57)
    require((margin_7 > 0.0) & (margin_8 > 0.0) & ((control_8 >= 0.0) | (margin_7*margin_8 > square(control_8))), 58)
    require((G >= 1e-40), 11)
    require((margin_10 > 0.0) & (margin_9 > 0.0) & ((control_9 >= 0.0) | (margin_10*margin_9 > square(control_9))), 48)
    require((margin_11 >= 0.0) & (margin_12 >= 0.0) & ((control_10 >= 0.0) | (margin_11*margin_12 >= square(control_10))), 49)


@_kernel
def i_shape_general_full(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (703 additions, 928 multiplications, 82 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp2 = 0.5*tried
    width_tried = per_span*tmp2
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    h_bulge = h_mid - 0.5*h_end - 0.5*h_start
    tmp3 = 4.0*h_bulge
    tmp4 = behind_mid*tmp3
    h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp4
    tmp5 = h_end - h_start
    h_term1 = ahead_mid*tmp3 + tmp5 - tmp4
    h_term2 = -tmp3
    bf_bulge = bf_mid - 0.5*bf_end - 0.5*bf_start
    tmp6 = 4.0*bf_bulge
    tmp7 = behind_mid*tmp6
    bf_term0 = bf_end*behind_mid + bf_start*ahead_mid + ahead_mid*tmp7
    tmp8 = bf_end - bf_start
    bf_term1 = ahead_mid*tmp6 + tmp8 - tmp7
    bf_term2 = -tmp6
    tf_bulge = tf_mid - 0.5*tf_end - 0.5*tf_start
    tmp9 = 4.0*tf_bulge
    tmp10 = behind_mid*tmp9
    tf_term0 = tf_end*behind_mid + tf_start*ahead_mid + ahead_mid*tmp10
    tmp11 = tf_end - tf_start
    tf_term1 = ahead_mid*tmp9 + tmp11 - tmp10
    tf_term2 = -tmp9
    tw_bulge = tw_mid - 0.5*tw_end - 0.5*tw_start
    tmp12 = 4.0*tw_bulge
    tmp13 = behind_mid*tmp12
    tw_term0 = tw_end*behind_mid + tw_start*ahead_mid + ahead_mid*tmp13
    tmp14 = tw_end - tw_start
    tw_term1 = ahead_mid*tmp12 + tmp14 - tmp13
    tw_term2 = -tmp12
    h_local1 = h_term1*width_tried
    tmp15 = square(width_tried)
    h_local2 = h_term2*tmp15
    bf_local1 = bf_term1*width_tried
    bf_local2 = bf_term2*tmp15
    tf_local1 = tf_term1*width_tried
    tf_local2 = tf_term2*tmp15
    tw_local1 = tw_term1*width_tried
    tw_local2 = tmp15*tw_term2
    h_even = 0.005856308436795614*h_local2 + h_term0
    bf_even = 0.005856308436795614*bf_local2 + bf_term0
    tf_even = 0.005856308436795614*tf_local2 + tf_term0
    tw_even = 0.005856308436795614*tw_local2 + tw_term0
    tmp16 = 0.07652652113349734*h_local1
    h_node = h_even + tmp16
    tmp17 = 0.07652652113349734*bf_local1
    bf_node = bf_even + tmp17
    tmp18 = 0.07652652113349734*tf_local1
    tf_node = tf_even + tmp18
    tmp19 = 0.07652652113349734*tw_local1
    tw_node = tmp19 + tw_even
    tmp20 = 0.5*square(h_node)
    f0_right0 = quick_reciprocal((((0.6666666666666666*bf_node - 0.6666666666666666*tw_node)*tf_node + h_node*tw_node - bf_node*h_node)*tf_node + bf_node*tmp20 - tmp20*tw_node)*tf_node + 0.08333333333333333*(h_node*square(h_node))*tw_node)
    h_node_2 = h_even - tmp16
    bf_node_2 = bf_even - tmp17
    tf_node_2 = tf_even - tmp18
    tw_node_2 = tw_even - tmp19
    tmp21 = 0.5*square(h_node_2)
    f0_left0 = quick_reciprocal((((0.6666666666666666*bf_node_2 - 0.6666666666666666*tw_node_2)*tf_node_2 + h_node_2*tw_node_2 - bf_node_2*h_node_2)*tf_node_2 + bf_node_2*tmp21 - tmp21*tw_node_2)*tf_node_2 + 0.08333333333333333*(h_node_2*square(h_node_2))*tw_node_2)
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    h_even_2 = 0.05188639398032369*h_local2 + h_term0
    bf_even_2 = 0.05188639398032369*bf_local2 + bf_term0
    tf_even_2 = 0.05188639398032369*tf_local2 + tf_term0
    tw_even_2 = 0.05188639398032369*tw_local2 + tw_term0
    tmp22 = 0.22778585114164507*h_local1
    h_node_3 = h_even_2 + tmp22
    tmp23 = 0.22778585114164507*bf_local1
    bf_node_3 = bf_even_2 + tmp23
    tmp24 = 0.22778585114164507*tf_local1
    tf_node_3 = tf_even_2 + tmp24
    tmp25 = 0.22778585114164507*tw_local1
    tw_node_3 = tmp25 + tw_even_2
    tmp26 = 0.5*square(h_node_3)
    f0_right1 = quick_reciprocal((((0.6666666666666666*bf_node_3 - 0.6666666666666666*tw_node_3)*tf_node_3 + h_node_3*tw_node_3 - bf_node_3*h_node_3)*tf_node_3 + bf_node_3*tmp26 - tmp26*tw_node_3)*tf_node_3 + 0.08333333333333333*(h_node_3*square(h_node_3))*tw_node_3)
    h_node_4 = h_even_2 - tmp22
    bf_node_4 = bf_even_2 - tmp23
    tf_node_4 = tf_even_2 - tmp24
    tw_node_4 = tw_even_2 - tmp25
    tmp27 = 0.5*square(h_node_4)
    f0_left1 = quick_reciprocal((((0.6666666666666666*bf_node_4 - 0.6666666666666666*tw_node_4)*tf_node_4 + h_node_4*tw_node_4 - bf_node_4*h_node_4)*tf_node_4 + bf_node_4*tmp27 - tmp27*tw_node_4)*tf_node_4 + 0.08333333333333333*(h_node_4*square(h_node_4))*tw_node_4)
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    h_even_3 = 0.13965624074297703*h_local2 + h_term0
    bf_even_3 = 0.13965624074297703*bf_local2 + bf_term0
    tf_even_3 = 0.13965624074297703*tf_local2 + tf_term0
    tw_even_3 = 0.13965624074297703*tw_local2 + tw_term0
    tmp28 = 0.37370608871541955*h_local1
    h_node_5 = h_even_3 + tmp28
    tmp29 = 0.37370608871541955*bf_local1
    bf_node_5 = bf_even_3 + tmp29
    tmp30 = 0.37370608871541955*tf_local1
    tf_node_5 = tf_even_3 + tmp30
    tmp31 = 0.37370608871541955*tw_local1
    tw_node_5 = tmp31 + tw_even_3
    tmp32 = 0.5*square(h_node_5)
    f0_right2 = quick_reciprocal((((0.6666666666666666*bf_node_5 - 0.6666666666666666*tw_node_5)*tf_node_5 + h_node_5*tw_node_5 - bf_node_5*h_node_5)*tf_node_5 + bf_node_5*tmp32 - tmp32*tw_node_5)*tf_node_5 + 0.08333333333333333*(h_node_5*square(h_node_5))*tw_node_5)
    h_node_6 = h_even_3 - tmp28
    bf_node_6 = bf_even_3 - tmp29
    tf_node_6 = tf_even_3 - tmp30
    tw_node_6 = tw_even_3 - tmp31
    tmp33 = 0.5*square(h_node_6)
    f0_left2 = quick_reciprocal((((0.6666666666666666*bf_node_6 - 0.6666666666666666*tw_node_6)*tf_node_6 + h_node_6*tw_node_6 - bf_node_6*h_node_6)*tf_node_6 + bf_node_6*tmp33 - tmp33*tw_node_6)*tf_node_6 + 0.08333333333333333*(h_node_6*square(h_node_6))*tw_node_6)
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    h_even_4 = 0.2609850936822264*h_local2 + h_term0
    bf_even_4 = 0.2609850936822264*bf_local2 + bf_term0
    tf_even_4 = 0.2609850936822264*tf_local2 + tf_term0
    tw_even_4 = 0.2609850936822264*tw_local2 + tw_term0
    tmp34 = 0.5108670019508271*h_local1
    h_node_7 = h_even_4 + tmp34
    tmp35 = 0.5108670019508271*bf_local1
    bf_node_7 = bf_even_4 + tmp35
    tmp36 = 0.5108670019508271*tf_local1
    tf_node_7 = tf_even_4 + tmp36
    tmp37 = 0.5108670019508271*tw_local1
    tw_node_7 = tmp37 + tw_even_4
    tmp38 = 0.5*square(h_node_7)
    f0_right3 = quick_reciprocal((((0.6666666666666666*bf_node_7 - 0.6666666666666666*tw_node_7)*tf_node_7 + h_node_7*tw_node_7 - bf_node_7*h_node_7)*tf_node_7 + bf_node_7*tmp38 - tmp38*tw_node_7)*tf_node_7 + 0.08333333333333333*(h_node_7*square(h_node_7))*tw_node_7)
    h_node_8 = h_even_4 - tmp34
    bf_node_8 = bf_even_4 - tmp35
    tf_node_8 = tf_even_4 - tmp36
    tw_node_8 = tw_even_4 - tmp37
    tmp39 = 0.5*square(h_node_8)
    f0_left3 = quick_reciprocal((((0.6666666666666666*bf_node_8 - 0.6666666666666666*tw_node_8)*tf_node_8 + h_node_8*tw_node_8 - bf_node_8*h_node_8)*tf_node_8 + bf_node_8*tmp39 - tmp39*tw_node_8)*tf_node_8 + 0.08333333333333333*(h_node_8*square(h_node_8))*tw_node_8)
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    h_even_5 = 0.4045642847657475*h_local2 + h_term0
    bf_even_5 = 0.4045642847657475*bf_local2 + bf_term0
    tf_even_5 = 0.4045642847657475*tf_local2 + tf_term0
    tw_even_5 = 0.4045642847657475*tw_local2 + tw_term0
    tmp40 = 0.636053680726515*h_local1
    h_node_9 = h_even_5 + tmp40
    tmp41 = 0.636053680726515*bf_local1
    bf_node_9 = bf_even_5 + tmp41
    tmp42 = 0.636053680726515*tf_local1
    tf_node_9 = tf_even_5 + tmp42
    tmp43 = 0.636053680726515*tw_local1
    tw_node_9 = tmp43 + tw_even_5
    tmp44 = 0.5*square(h_node_9)
    f0_right4 = quick_reciprocal((((0.6666666666666666*bf_node_9 - 0.6666666666666666*tw_node_9)*tf_node_9 + h_node_9*tw_node_9 - bf_node_9*h_node_9)*tf_node_9 + bf_node_9*tmp44 - tmp44*tw_node_9)*tf_node_9 + 0.08333333333333333*(h_node_9*square(h_node_9))*tw_node_9)
    h_node_10 = h_even_5 - tmp40
    bf_node_10 = bf_even_5 - tmp41
    tf_node_10 = tf_even_5 - tmp42
    tw_node_10 = tw_even_5 - tmp43
    tmp45 = 0.5*square(h_node_10)
    f0_left4 = quick_reciprocal((((0.6666666666666666*bf_node_10 - 0.6666666666666666*tw_node_10)*tf_node_10 + h_node_10*tw_node_10 - bf_node_10*h_node_10)*tf_node_10 + bf_node_10*tmp45 - tmp45*tw_node_10)*tf_node_10 + 0.08333333333333333*(h_node_10*square(h_node_10))*tw_node_10)
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    h_even_6 = 0.5570113146004433*h_local2 + h_term0
    bf_even_6 = 0.5570113146004433*bf_local2 + bf_term0
    tf_even_6 = 0.5570113146004433*tf_local2 + tf_term0
    tw_even_6 = 0.5570113146004433*tw_local2 + tw_term0
    tmp46 = 0.7463319064601508*h_local1
    h_node_11 = h_even_6 + tmp46
    tmp47 = 0.7463319064601508*bf_local1
    bf_node_11 = bf_even_6 + tmp47
    tmp48 = 0.7463319064601508*tf_local1
    tf_node_11 = tf_even_6 + tmp48
    tmp49 = 0.7463319064601508*tw_local1
    tw_node_11 = tmp49 + tw_even_6
    tmp50 = 0.5*square(h_node_11)
    f0_right5 = quick_reciprocal((((0.6666666666666666*bf_node_11 - 0.6666666666666666*tw_node_11)*tf_node_11 + h_node_11*tw_node_11 - bf_node_11*h_node_11)*tf_node_11 + bf_node_11*tmp50 - tmp50*tw_node_11)*tf_node_11 + 0.08333333333333333*(h_node_11*square(h_node_11))*tw_node_11)
    h_node_12 = h_even_6 - tmp46
    bf_node_12 = bf_even_6 - tmp47
    tf_node_12 = tf_even_6 - tmp48
    tw_node_12 = tw_even_6 - tmp49
    tmp51 = 0.5*square(h_node_12)
    f0_left5 = quick_reciprocal((((0.6666666666666666*bf_node_12 - 0.6666666666666666*tw_node_12)*tf_node_12 + h_node_12*tw_node_12 - bf_node_12*h_node_12)*tf_node_12 + bf_node_12*tmp51 - tmp51*tw_node_12)*tf_node_12 + 0.08333333333333333*(h_node_12*square(h_node_12))*tw_node_12)
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    h_even_7 = 0.7041172924000904*h_local2 + h_term0
    bf_even_7 = 0.7041172924000904*bf_local2 + bf_term0
    tf_even_7 = 0.7041172924000904*tf_local2 + tf_term0
    tw_even_7 = 0.7041172924000904*tw_local2 + tw_term0
    tmp52 = 0.8391169718222188*h_local1
    h_node_13 = h_even_7 + tmp52
    tmp53 = 0.8391169718222188*bf_local1
    bf_node_13 = bf_even_7 + tmp53
    tmp54 = 0.8391169718222188*tf_local1
    tf_node_13 = tf_even_7 + tmp54
    tmp55 = 0.8391169718222188*tw_local1
    tw_node_13 = tmp55 + tw_even_7
    tmp56 = 0.5*square(h_node_13)
    f0_right6 = quick_reciprocal((((0.6666666666666666*bf_node_13 - 0.6666666666666666*tw_node_13)*tf_node_13 + h_node_13*tw_node_13 - bf_node_13*h_node_13)*tf_node_13 + bf_node_13*tmp56 - tmp56*tw_node_13)*tf_node_13 + 0.08333333333333333*(h_node_13*square(h_node_13))*tw_node_13)
    h_node_14 = h_even_7 - tmp52
    bf_node_14 = bf_even_7 - tmp53
    tf_node_14 = tf_even_7 - tmp54
    tw_node_14 = tw_even_7 - tmp55
    tmp57 = 0.5*square(h_node_14)
    f0_left6 = quick_reciprocal((((0.6666666666666666*bf_node_14 - 0.6666666666666666*tw_node_14)*tf_node_14 + h_node_14*tw_node_14 - bf_node_14*h_node_14)*tf_node_14 + bf_node_14*tmp57 - tmp57*tw_node_14)*tf_node_14 + 0.08333333333333333*(h_node_14*square(h_node_14))*tw_node_14)
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    h_even_8 = 0.8321716520870235*h_local2 + h_term0
    bf_even_8 = 0.8321716520870235*bf_local2 + bf_term0
    tf_even_8 = 0.8321716520870235*tf_local2 + tf_term0
    tw_even_8 = 0.8321716520870235*tw_local2 + tw_term0
    tmp58 = 0.912234428251326*h_local1
    h_node_15 = h_even_8 + tmp58
    tmp59 = 0.912234428251326*bf_local1
    bf_node_15 = bf_even_8 + tmp59
    tmp60 = 0.912234428251326*tf_local1
    tf_node_15 = tf_even_8 + tmp60
    tmp61 = 0.912234428251326*tw_local1
    tw_node_15 = tmp61 + tw_even_8
    tmp62 = 0.5*square(h_node_15)
    f0_right7 = quick_reciprocal((((0.6666666666666666*bf_node_15 - 0.6666666666666666*tw_node_15)*tf_node_15 + h_node_15*tw_node_15 - bf_node_15*h_node_15)*tf_node_15 + bf_node_15*tmp62 - tmp62*tw_node_15)*tf_node_15 + 0.08333333333333333*(h_node_15*square(h_node_15))*tw_node_15)
    h_node_16 = h_even_8 - tmp58
    bf_node_16 = bf_even_8 - tmp59
    tf_node_16 = tf_even_8 - tmp60
    tw_node_16 = tw_even_8 - tmp61
    tmp63 = 0.5*square(h_node_16)
    f0_left7 = quick_reciprocal((((0.6666666666666666*bf_node_16 - 0.6666666666666666*tw_node_16)*tf_node_16 + h_node_16*tw_node_16 - bf_node_16*h_node_16)*tf_node_16 + bf_node_16*tmp63 - tmp63*tw_node_16)*tf_node_16 + 0.08333333333333333*(h_node_16*square(h_node_16))*tw_node_16)
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    h_even_9 = 0.9292418765798955*h_local2 + h_term0
    bf_even_9 = 0.9292418765798955*bf_local2 + bf_term0
    tf_even_9 = 0.9292418765798955*tf_local2 + tf_term0
    tw_even_9 = 0.9292418765798955*tw_local2 + tw_term0
    tmp64 = 0.9639719272779138*h_local1
    h_node_17 = h_even_9 + tmp64
    tmp65 = 0.9639719272779138*bf_local1
    bf_node_17 = bf_even_9 + tmp65
    tmp66 = 0.9639719272779138*tf_local1
    tf_node_17 = tf_even_9 + tmp66
    tmp67 = 0.9639719272779138*tw_local1
    tw_node_17 = tmp67 + tw_even_9
    tmp68 = 0.5*square(h_node_17)
    f0_right8 = quick_reciprocal((((0.6666666666666666*bf_node_17 - 0.6666666666666666*tw_node_17)*tf_node_17 + h_node_17*tw_node_17 - bf_node_17*h_node_17)*tf_node_17 + bf_node_17*tmp68 - tmp68*tw_node_17)*tf_node_17 + 0.08333333333333333*(h_node_17*square(h_node_17))*tw_node_17)
    h_node_18 = h_even_9 - tmp64
    bf_node_18 = bf_even_9 - tmp65
    tf_node_18 = tf_even_9 - tmp66
    tw_node_18 = tw_even_9 - tmp67
    tmp69 = 0.5*square(h_node_18)
    f0_left8 = quick_reciprocal((((0.6666666666666666*bf_node_18 - 0.6666666666666666*tw_node_18)*tf_node_18 + h_node_18*tw_node_18 - bf_node_18*h_node_18)*tf_node_18 + bf_node_18*tmp69 - tmp69*tw_node_18)*tf_node_18 + 0.08333333333333333*(h_node_18*square(h_node_18))*tw_node_18)
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    h_even_10 = 0.9863044145193489*h_local2 + h_term0
    bf_even_10 = 0.9863044145193489*bf_local2 + bf_term0
    tf_even_10 = 0.9863044145193489*tf_local2 + tf_term0
    tw_even_10 = 0.9863044145193489*tw_local2 + tw_term0
    tmp70 = 0.9931285991850949*h_local1
    h_node_19 = h_even_10 + tmp70
    tmp71 = 0.9931285991850949*bf_local1
    bf_node_19 = bf_even_10 + tmp71
    tmp72 = 0.9931285991850949*tf_local1
    tf_node_19 = tf_even_10 + tmp72
    tmp73 = 0.9931285991850949*tw_local1
    tw_node_19 = tmp73 + tw_even_10
    tmp74 = 0.5*square(h_node_19)
    f0_right9 = quick_reciprocal((((0.6666666666666666*bf_node_19 - 0.6666666666666666*tw_node_19)*tf_node_19 + h_node_19*tw_node_19 - bf_node_19*h_node_19)*tf_node_19 + bf_node_19*tmp74 - tmp74*tw_node_19)*tf_node_19 + 0.08333333333333333*(h_node_19*square(h_node_19))*tw_node_19)
    h_node_20 = h_even_10 - tmp70
    bf_node_20 = bf_even_10 - tmp71
    tf_node_20 = tf_even_10 - tmp72
    tw_node_20 = tw_even_10 - tmp73
    tmp75 = 0.5*square(h_node_20)
    f0_left9 = quick_reciprocal((((0.6666666666666666*bf_node_20 - 0.6666666666666666*tw_node_20)*tf_node_20 + h_node_20*tw_node_20 - bf_node_20*h_node_20)*tf_node_20 + bf_node_20*tmp75 - tmp75*tw_node_20)*tf_node_20 + 0.08333333333333333*(h_node_20*square(h_node_20))*tw_node_20)
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    tmp76 = quick_reciprocal(h_node)
    f1_right0 = quick_reciprocal(tw_node)*tmp76
    tmp77 = quick_reciprocal(h_node_2)
    f1_left0 = quick_reciprocal(tw_node_2)*tmp77
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    tmp78 = quick_reciprocal(h_node_3)
    f1_right1 = quick_reciprocal(tw_node_3)*tmp78
    tmp79 = quick_reciprocal(h_node_4)
    f1_left1 = quick_reciprocal(tw_node_4)*tmp79
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    tmp80 = quick_reciprocal(h_node_5)
    f1_right2 = quick_reciprocal(tw_node_5)*tmp80
    tmp81 = quick_reciprocal(h_node_6)
    f1_left2 = quick_reciprocal(tw_node_6)*tmp81
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    tmp82 = quick_reciprocal(h_node_7)
    f1_right3 = quick_reciprocal(tw_node_7)*tmp82
    tmp83 = quick_reciprocal(h_node_8)
    f1_left3 = quick_reciprocal(tw_node_8)*tmp83
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    tmp84 = quick_reciprocal(h_node_9)
    f1_right4 = quick_reciprocal(tw_node_9)*tmp84
    tmp85 = quick_reciprocal(h_node_10)
    f1_left4 = quick_reciprocal(tw_node_10)*tmp85
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    tmp86 = quick_reciprocal(h_node_11)
    f1_right5 = quick_reciprocal(tw_node_11)*tmp86
    tmp87 = quick_reciprocal(h_node_12)
    f1_left5 = quick_reciprocal(tw_node_12)*tmp87
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    tmp88 = quick_reciprocal(h_node_13)
    f1_right6 = quick_reciprocal(tw_node_13)*tmp88
    tmp89 = quick_reciprocal(h_node_14)
    f1_left6 = quick_reciprocal(tw_node_14)*tmp89
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    tmp90 = quick_reciprocal(h_node_15)
    f1_right7 = quick_reciprocal(tw_node_15)*tmp90
    tmp91 = quick_reciprocal(h_node_16)
    f1_left7 = quick_reciprocal(tw_node_16)*tmp91
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    tmp92 = quick_reciprocal(h_node_17)
    f1_right8 = quick_reciprocal(tw_node_17)*tmp92
    tmp93 = quick_reciprocal(h_node_18)
    f1_left8 = quick_reciprocal(tw_node_18)*tmp93
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    tmp94 = quick_reciprocal(h_node_19)
    f1_right9 = quick_reciprocal(tw_node_19)*tmp94
    tmp95 = quick_reciprocal(h_node_20)
    f1_left9 = quick_reciprocal(tw_node_20)*tmp95
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    tmp96 = 2.0*tf_node
    f2_right0 = quick_reciprocal((h_node - tmp96)*tw_node + bf_node*tmp96)
    tmp97 = 2.0*tf_node_2
    f2_left0 = quick_reciprocal((h_node_2 - tmp97)*tw_node_2 + bf_node_2*tmp97)
    f2_even0 = f2_left0 + f2_right0
    f2_odd0 = f2_right0 - f2_left0
    tmp98 = 2.0*tf_node_3
    f2_right1 = quick_reciprocal((h_node_3 - tmp98)*tw_node_3 + bf_node_3*tmp98)
    tmp99 = 2.0*tf_node_4
    f2_left1 = quick_reciprocal((h_node_4 - tmp99)*tw_node_4 + bf_node_4*tmp99)
    f2_even1 = f2_left1 + f2_right1
    f2_odd1 = f2_right1 - f2_left1
    tmp100 = 2.0*tf_node_5
    f2_right2 = quick_reciprocal((h_node_5 - tmp100)*tw_node_5 + bf_node_5*tmp100)
    tmp101 = 2.0*tf_node_6
    f2_left2 = quick_reciprocal((h_node_6 - tmp101)*tw_node_6 + bf_node_6*tmp101)
    f2_even2 = f2_left2 + f2_right2
    f2_odd2 = f2_right2 - f2_left2
    tmp102 = 2.0*tf_node_7
    f2_right3 = quick_reciprocal((h_node_7 - tmp102)*tw_node_7 + bf_node_7*tmp102)
    tmp103 = 2.0*tf_node_8
    f2_left3 = quick_reciprocal((h_node_8 - tmp103)*tw_node_8 + bf_node_8*tmp103)
    f2_even3 = f2_left3 + f2_right3
    f2_odd3 = f2_right3 - f2_left3
    tmp104 = 2.0*tf_node_9
    f2_right4 = quick_reciprocal((h_node_9 - tmp104)*tw_node_9 + bf_node_9*tmp104)
    tmp105 = 2.0*tf_node_10
    f2_left4 = quick_reciprocal((h_node_10 - tmp105)*tw_node_10 + bf_node_10*tmp105)
    f2_even4 = f2_left4 + f2_right4
    f2_odd4 = f2_right4 - f2_left4
    tmp106 = 2.0*tf_node_11
    f2_right5 = quick_reciprocal((h_node_11 - tmp106)*tw_node_11 + bf_node_11*tmp106)
    tmp107 = 2.0*tf_node_12
    f2_left5 = quick_reciprocal((h_node_12 - tmp107)*tw_node_12 + bf_node_12*tmp107)
    f2_even5 = f2_left5 + f2_right5
    f2_odd5 = f2_right5 - f2_left5
    tmp108 = 2.0*tf_node_13
    f2_right6 = quick_reciprocal((h_node_13 - tmp108)*tw_node_13 + bf_node_13*tmp108)
    tmp109 = 2.0*tf_node_14
    f2_left6 = quick_reciprocal((h_node_14 - tmp109)*tw_node_14 + bf_node_14*tmp109)
    f2_even6 = f2_left6 + f2_right6
    f2_odd6 = f2_right6 - f2_left6
    tmp110 = 2.0*tf_node_15
    f2_right7 = quick_reciprocal((h_node_15 - tmp110)*tw_node_15 + bf_node_15*tmp110)
    tmp111 = 2.0*tf_node_16
    f2_left7 = quick_reciprocal((h_node_16 - tmp111)*tw_node_16 + bf_node_16*tmp111)
    f2_even7 = f2_left7 + f2_right7
    f2_odd7 = f2_right7 - f2_left7
    tmp112 = 2.0*tf_node_17
    f2_right8 = quick_reciprocal((h_node_17 - tmp112)*tw_node_17 + bf_node_17*tmp112)
    tmp113 = 2.0*tf_node_18
    f2_left8 = quick_reciprocal((h_node_18 - tmp113)*tw_node_18 + bf_node_18*tmp113)
    f2_even8 = f2_left8 + f2_right8
    f2_odd8 = f2_right8 - f2_left8
    tmp114 = 2.0*tf_node_19
    f2_right9 = quick_reciprocal((h_node_19 - tmp114)*tw_node_19 + bf_node_19*tmp114)
    tmp115 = 2.0*tf_node_20
    f2_left9 = quick_reciprocal((h_node_20 - tmp115)*tw_node_20 + bf_node_20*tmp115)
    f2_even9 = f2_left9 + f2_right9
    f2_odd9 = f2_right9 - f2_left9
    f3_right0 = tmp76
    f3_left0 = tmp77
    f3_even0 = f3_left0 + f3_right0
    f3_odd0 = f3_right0 - f3_left0
    f3_right1 = tmp78
    f3_left1 = tmp79
    f3_even1 = f3_left1 + f3_right1
    f3_odd1 = f3_right1 - f3_left1
    f3_right2 = tmp80
    f3_left2 = tmp81
    f3_even2 = f3_left2 + f3_right2
    f3_odd2 = f3_right2 - f3_left2
    f3_right3 = tmp82
    f3_left3 = tmp83
    f3_even3 = f3_left3 + f3_right3
    f3_odd3 = f3_right3 - f3_left3
    f3_right4 = tmp84
    f3_left4 = tmp85
    f3_even4 = f3_left4 + f3_right4
    f3_odd4 = f3_right4 - f3_left4
    f3_right5 = tmp86
    f3_left5 = tmp87
    f3_even5 = f3_left5 + f3_right5
    f3_odd5 = f3_right5 - f3_left5
    f3_right6 = tmp88
    f3_left6 = tmp89
    f3_even6 = f3_left6 + f3_right6
    f3_odd6 = f3_right6 - f3_left6
    f3_right7 = tmp90
    f3_left7 = tmp91
    f3_even7 = f3_left7 + f3_right7
    f3_odd7 = f3_right7 - f3_left7
    f3_right8 = tmp92
    f3_left8 = tmp93
    f3_even8 = f3_left8 + f3_right8
    f3_odd8 = f3_right8 - f3_left8
    f3_right9 = tmp94
    f3_left9 = tmp95
    f3_even9 = f3_left9 + f3_right9
    f3_odd9 = f3_right9 - f3_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    f2_legendre18 = 0.08283666506667865*f2_even9 + 0.46004441062588863*f2_even1 + 0.8516817184994455*f2_even5 + 0.5024279548484706*f2_even7 + 0.8558671090611757*f2_even3 - 0.1601510197053275*f2_even0 - 0.2774731317912958*f2_even8 - 0.7017057024963389*f2_even2 - 0.7073622704303778*f2_even6 - 0.906165733678319*f2_even4
    f2_legendre19 = 0.2828259232401669*f2_odd7 + 0.8603008700823492*f2_odd3 + 1.0371101650464325*f2_odd1 + 0.58599942984647*f2_odd5 + 0.042832063200109585*f2_odd9 - 0.432883730175056*f2_odd6 - 0.9642212734076209*f2_odd2 - 1.0746563623111902*f2_odd0 - 0.1478115687602048*f2_odd8 - 0.7315866000416753*f2_odd4
    f2_moment0 = 0.14917298647260374*f2_even1 + 0.15275338713072584*f2_even0 + 0.13168863844917664*f2_even3 + 0.06267204833410907*f2_even7 + 0.017614007139152118*f2_even9 + 0.14209610931838204*f2_even2 + 0.04060142980038694*f2_even8 + 0.08327674157670475*f2_even6 + 0.10193011981724044*f2_even5 + 0.11819453196151841*f2_even4
    f3_legendre18 = 0.08283666506667865*f3_even9 + 0.46004441062588863*f3_even1 + 0.8516817184994455*f3_even5 + 0.5024279548484706*f3_even7 + 0.8558671090611757*f3_even3 - 0.1601510197053275*f3_even0 - 0.2774731317912958*f3_even8 - 0.7017057024963389*f3_even2 - 0.7073622704303778*f3_even6 - 0.906165733678319*f3_even4
    f3_legendre19 = 0.2828259232401669*f3_odd7 + 0.8603008700823492*f3_odd3 + 1.0371101650464325*f3_odd1 + 0.58599942984647*f3_odd5 + 0.042832063200109585*f3_odd9 - 0.432883730175056*f3_odd6 - 0.9642212734076209*f3_odd2 - 1.0746563623111902*f3_odd0 - 0.1478115687602048*f3_odd8 - 0.7315866000416753*f3_odd4
    f3_moment0 = 0.14917298647260374*f3_even1 + 0.15275338713072584*f3_even0 + 0.13168863844917664*f3_even3 + 0.06267204833410907*f3_even7 + 0.017614007139152118*f3_even9 + 0.14209610931838204*f3_even2 + 0.04060142980038694*f3_even8 + 0.08327674157670475*f3_even6 + 0.10193011981724044*f3_even5 + 0.11819453196151841*f3_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0) | (magnitude(f2_legendre18) + magnitude(f2_legendre19) > 3e-07*f2_moment0) | (magnitude(f3_legendre18) + magnitude(f3_legendre19) > 3e-07*f3_moment0))
    accepted_end = choose(retry, x, piece_end)
    tmp116 = -accepted_end
    tmp117 = -0.5*x - 0.5*tmp116
    half = stretch*tmp117
    bending_scale = quick_reciprocal(E)*half
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    f0_moment5 = 0.01701710232898165*f0_odd9 + 0.03464465569604299*f0_odd6 + 0.023602748430652642*f0_odd5 + 0.03379584119540881*f0_odd8 + 0.004582342693857537*f0_odd3 + 0.039591885318268016*f0_odd7 + 4.009135212751787e-07*f0_odd0 + 0.0010356978047314795*f0_odd2 + 9.147952627234865e-05*f0_odd1 + 0.012304564182204951*f0_odd4
    f0_moment6 = 0.03257824217111654*f0_even8 + 0.017615484233948316*f0_even5 + 0.03611708086670229*f0_even7 + 0.00038704657569734753*f0_even2 + 0.02907091857748698*f0_even6 + 0.0078263633378271*f0_even4 + 3.068051705856979e-08*f0_even0 + 0.016900170998170965*f0_even9 + 0.0023409676739222767*f0_even3 + 2.083774175398142e-05*f0_even1
    f0_moment7 = 0.013146997931541378*f0_odd5 + 0.03294724461454306*f0_odd7 + 0.031404510893017816*f0_odd8 + 0.016784043149402097*f0_odd9 + 4.746542741300454e-06*f0_odd1 + 0.02439390116483116*f0_odd6 + 0.0001446416619545523*f0_odd2 + 0.001195923137240475*f0_odd3 + 2.347873237069267e-09*f0_odd0 + 0.004977987207727981*f0_odd4
    shear_scale = quick_reciprocal(G)*half
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    f1_moment3 = 0.036369261918969345*f1_odd8 + 0.01725339771218049*f1_odd9 + 6.845840269549495e-05*f1_odd0 + 0.017557871329758647*f1_odd3 + 0.04237391200497143*f1_odd5 + 0.047576584973754596*f1_odd7 + 0.04920296102649523*f1_odd6 + 0.0017630735006761008*f1_odd1 + 0.007416051006539514*f1_odd2 + 0.030414360944712636*f1_odd4
    f1_moment4 = 5.238883400642265e-06*f1_even0 + 0.043400998791683645*f1_even7 + 0.00040160319797678535*f1_even1 + 0.01713484270108113*f1_even9 + 0.04128703966123933*f1_even6 + 0.031625002530845*f1_even5 + 0.03505894750570412*f1_even8 + 0.008969737086872183*f1_even3 + 0.019345166225829238*f1_even4 + 0.0027714234153679317*f1_even2
    f1_moment5 = 0.01701710232898165*f1_odd9 + 0.03464465569604299*f1_odd6 + 0.023602748430652642*f1_odd5 + 0.03379584119540881*f1_odd8 + 0.004582342693857537*f1_odd3 + 0.039591885318268016*f1_odd7 + 4.009135212751787e-07*f1_odd0 + 0.0010356978047314795*f1_odd2 + 9.147952627234865e-05*f1_odd1 + 0.012304564182204951*f1_odd4
    f2_moment1 = 0.01168968530847279*f2_odd0 + 0.06987892721506596*f2_odd6 + 0.0751780670958715*f2_odd4 + 0.039138638534917926*f2_odd8 + 0.07607370064891265*f2_odd5 + 0.06727537991551728*f2_odd3 + 0.03397949569100315*f2_odd1 + 0.017492974236142406*f2_odd9 + 0.05310218123505124*f2_odd2 + 0.057171600179405445*f2_odd7
    f2_moment2 = 0.05677623003678179*f2_even5 + 0.04781728628623398*f2_even4 + 0.0343687716425432*f2_even3 + 0.03772854881953845*f2_even8 + 0.019844608451608348*f2_even2 + 0.058636593798891384*f2_even6 + 0.0077400483473390146*f2_even1 + 0.017372772998721062*f2_even9 + 0.05215390200187333*f2_even7 + 0.0008945709498027764*f2_even0
    f2_moment3 = 0.036369261918969345*f2_odd8 + 0.01725339771218049*f2_odd9 + 6.845840269549495e-05*f2_odd0 + 0.017557871329758647*f2_odd3 + 0.04237391200497143*f2_odd5 + 0.047576584973754596*f2_odd7 + 0.04920296102649523*f2_odd6 + 0.0017630735006761008*f2_odd1 + 0.007416051006539514*f2_odd2 + 0.030414360944712636*f2_odd4
    f2_moment4 = 5.238883400642265e-06*f2_even0 + 0.043400998791683645*f2_even7 + 0.00040160319797678535*f2_even1 + 0.01713484270108113*f2_even9 + 0.04128703966123933*f2_even6 + 0.031625002530845*f2_even5 + 0.03505894750570412*f2_even8 + 0.008969737086872183*f2_even3 + 0.019345166225829238*f2_even4 + 0.0027714234153679317*f2_even2
    f2_moment5 = 0.01701710232898165*f2_odd9 + 0.03464465569604299*f2_odd6 + 0.023602748430652642*f2_odd5 + 0.03379584119540881*f2_odd8 + 0.004582342693857537*f2_odd3 + 0.039591885318268016*f2_odd7 + 4.009135212751787e-07*f2_odd0 + 0.0010356978047314795*f2_odd2 + 9.147952627234865e-05*f2_odd1 + 0.012304564182204951*f2_odd4
    f3_moment1 = 0.01168968530847279*f3_odd0 + 0.06987892721506596*f3_odd6 + 0.0751780670958715*f3_odd4 + 0.039138638534917926*f3_odd8 + 0.07607370064891265*f3_odd5 + 0.06727537991551728*f3_odd3 + 0.03397949569100315*f3_odd1 + 0.017492974236142406*f3_odd9 + 0.05310218123505124*f3_odd2 + 0.057171600179405445*f3_odd7
    ahead_end_2 = choose(tmp1, (segment_end + tmp116)*per_span, 1.0)
    width = per_span*tmp117
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp118 = behind_origin*tmp3
    h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp118
    h_term1_2 = ahead_origin*tmp3 + tmp5 - tmp118
    tmp119 = behind_origin*tmp6
    bf_term0_2 = bf_end*behind_origin + bf_start*ahead_origin + ahead_origin*tmp119
    bf_term1_2 = ahead_origin*tmp6 + tmp8 - tmp119
    tmp120 = behind_origin*tmp9
    tf_term0_2 = tf_end*behind_origin + tf_start*ahead_origin + ahead_origin*tmp120
    tf_term1_2 = ahead_origin*tmp9 + tmp11 - tmp120
    tmp121 = behind_origin*tmp12
    tw_term0_2 = tw_end*behind_origin + tw_start*ahead_origin + ahead_origin*tmp121
    tw_term1_2 = ahead_origin*tmp12 + tmp14 - tmp121
    tmp122 = bending_scale*half
    tmp123 = square(half)
    tmp124 = bending_scale*tmp123
    tmp125 = (half*square(half))
    tmp126 = bending_scale*tmp125
    tmp127 = square(square(half))
    tmp128 = bending_scale*tmp127
    tmp129 = (half*square(square(half)))
    tmp130 = bending_scale*tmp129
    tmp131 = 2.0*tf_term0_2
    tmp132 = h_term0_2 - tmp131
    tmp133 = 2.0*tf_term1_2
    tmp134 = per_span*tmp133
    tmp135 = per_span*tw_term1_2
    tmp136 = per_span*h_term1_2 - tmp134
    tmp137 = square(per_span)
    tmp139 = tmp137*tw_term2
    tmp138 = tf_term2*tmp137
    tmp140 = h_term2*tmp137 - 2.0*tmp138
    tmp141 = (per_span*square(per_span))
    tmp142 = 2.0*tf_term2
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = f0_moment1*tmp122
    state["bending_2"] = f0_moment2*tmp124
    state["bending_3"] = f0_moment3*tmp126
    state["bending_4"] = f0_moment4*tmp128
    state["bending_5"] = f0_moment5*tmp130
    state["bending_6"] = square((half*square(half)))*bending_scale*f0_moment6
    state["bending_7"] = (half*square((half*square(half))))*bending_scale*f0_moment7
    state["shear_0"] = f1_moment0*shear_scale
    state["shear_1"] = f1_moment1*half*shear_scale
    state["shear_2"] = f1_moment2*shear_scale*tmp123
    state["shear_3"] = f1_moment3*shear_scale*tmp125
    state["shear_4"] = f1_moment4*shear_scale*tmp127
    state["shear_5"] = f1_moment5*shear_scale*tmp129
    state["axial_0"] = bending_scale*f2_moment0
    state["axial_1"] = f2_moment1*tmp122
    state["axial_2"] = f2_moment2*tmp124
    state["axial_3"] = f2_moment3*tmp126
    state["axial_4"] = f2_moment4*tmp128
    state["axial_5"] = f2_moment5*tmp130
    state["thermal_0"] = f3_moment0*half
    state["thermal_1"] = f3_moment1*tmp123
    state["section_area_0"] = bf_term0_2*tmp131 + tmp132*tw_term0_2
    state["section_area_1"] = bf_term0_2*tmp134 + tmp132*tmp135 + tmp136*tw_term0_2 + per_span*bf_term1_2*tmp131
    state["section_area_2"] = tmp132*tmp139 + tmp135*tmp136 + tmp140*tw_term0_2 + 2.0*bf_term0_2*tmp138 + bf_term1_2*tmp133*tmp137 + bf_term2*tmp131*tmp137
    state["section_area_3"] = tmp135*tmp140 + tmp136*tmp139 + bf_term1_2*tmp141*tmp142 + bf_term2*tmp133*tmp141
    state["section_area_4"] = tmp139*tmp140 + square(square(per_span))*bf_term2*tmp142
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def i_shape_general_sample(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """The section at a point. (26 additions, 45 multiplications, 0 divisions)"""
    length = state["length"]
    next_joint = state["next_joint"]
    per_span = state["per_span"]
    probe = state["probe"]
    sampled_EA = state["sampled_EA"]
    sampled_EI = state["sampled_EI"]
    sampled_GAs = state["sampled_GAs"]
    sampled_area = state["sampled_area"]
    sampled_depth = state["sampled_depth"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stop = state["stop"]
    at = lesser(greater(stop, segment_start), segment_end)
    tmp0 = -at
    behind_stop = (-segment_start - tmp0)*per_span
    ahead_stop = choose((per_span > 0.0), (segment_end + tmp0)*per_span, 1.0)
    h_bulge = h_mid - 0.5*h_end - 0.5*h_start
    tmp1 = 4.0*ahead_stop*behind_stop
    h_here = h_end*behind_stop + h_start*ahead_stop + h_bulge*tmp1
    bf_bulge = bf_mid - 0.5*bf_end - 0.5*bf_start
    bf_here = bf_end*behind_stop + bf_start*ahead_stop + bf_bulge*tmp1
    tf_bulge = tf_mid - 0.5*tf_end - 0.5*tf_start
    tf_here = tf_end*behind_stop + tf_start*ahead_stop + tf_bulge*tmp1
    tw_bulge = tw_mid - 0.5*tw_end - 0.5*tw_start
    tw_here = tw_end*behind_stop + tw_start*ahead_stop + tmp1*tw_bulge
    here = (probe >= segment_start) & (probe < segment_end)
    tmp3 = h_here*tw_here
    tmp2 = 0.5*square(h_here)
    tmp4 = 2.0*tf_here
    tmp5 = (h_here - tmp4)*tw_here + bf_here*tmp4
    state["sampled_EI"] = choose(here, E*((((0.6666666666666666*bf_here - 0.6666666666666666*tw_here)*tf_here + tmp3 - bf_here*h_here)*tf_here + bf_here*tmp2 - tmp2*tw_here)*tf_here + 0.08333333333333333*(h_here*square(h_here))*tw_here), sampled_EI)
    state["sampled_EA"] = choose(here, E*tmp5, sampled_EA)
    state["sampled_GAs"] = choose(here, G*tmp3, sampled_GAs)
    state["sampled_area"] = choose(here, tmp5, sampled_area)
    state["sampled_depth"] = choose(here, h_here, sampled_depth)
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def i_shape_general_hermite(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of EI and EA over a piece, by quadrature. (428 additions, 580 multiplications, 0 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    ahead_end = choose((per_span > 0.0), (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp1 = 0.5*tried
    width_tried = per_span*tmp1
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    h_bulge = h_mid - 0.5*h_end - 0.5*h_start
    tmp2 = 4.0*h_bulge
    tmp3 = behind_mid*tmp2
    h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp3
    h_term1 = h_end + ahead_mid*tmp2 - h_start - tmp3
    h_term2 = -tmp2
    bf_bulge = bf_mid - 0.5*bf_end - 0.5*bf_start
    tmp4 = 4.0*bf_bulge
    tmp5 = behind_mid*tmp4
    bf_term0 = bf_end*behind_mid + bf_start*ahead_mid + ahead_mid*tmp5
    bf_term1 = bf_end + ahead_mid*tmp4 - bf_start - tmp5
    bf_term2 = -tmp4
    tf_bulge = tf_mid - 0.5*tf_end - 0.5*tf_start
    tmp6 = 4.0*tf_bulge
    tmp7 = behind_mid*tmp6
    tf_term0 = tf_end*behind_mid + tf_start*ahead_mid + ahead_mid*tmp7
    tf_term1 = tf_end + ahead_mid*tmp6 - tf_start - tmp7
    tf_term2 = -tmp6
    tw_bulge = tw_mid - 0.5*tw_end - 0.5*tw_start
    tmp8 = 4.0*tw_bulge
    tmp9 = behind_mid*tmp8
    tw_term0 = tw_end*behind_mid + tw_start*ahead_mid + ahead_mid*tmp9
    tw_term1 = tw_end + ahead_mid*tmp8 - tw_start - tmp9
    tw_term2 = -tmp8
    h_local1 = h_term1*width_tried
    tmp10 = square(width_tried)
    h_local2 = h_term2*tmp10
    bf_local1 = bf_term1*width_tried
    bf_local2 = bf_term2*tmp10
    tf_local1 = tf_term1*width_tried
    tf_local2 = tf_term2*tmp10
    tw_local1 = tw_term1*width_tried
    tw_local2 = tmp10*tw_term2
    h_even = 0.005856308436795614*h_local2 + h_term0
    bf_even = 0.005856308436795614*bf_local2 + bf_term0
    tf_even = 0.005856308436795614*tf_local2 + tf_term0
    tw_even = 0.005856308436795614*tw_local2 + tw_term0
    tmp11 = 0.07652652113349734*h_local1
    h_node = h_even + tmp11
    tmp12 = 0.07652652113349734*bf_local1
    bf_node = bf_even + tmp12
    tmp13 = 0.07652652113349734*tf_local1
    tf_node = tf_even + tmp13
    tmp14 = 0.07652652113349734*tw_local1
    tw_node = tmp14 + tw_even
    tmp15 = 0.5*square(h_node)
    f0_right0 = (((0.6666666666666666*bf_node - 0.6666666666666666*tw_node)*tf_node + h_node*tw_node - bf_node*h_node)*tf_node + bf_node*tmp15 - tmp15*tw_node)*tf_node + 0.08333333333333333*(h_node*square(h_node))*tw_node
    h_node_2 = h_even - tmp11
    bf_node_2 = bf_even - tmp12
    tf_node_2 = tf_even - tmp13
    tw_node_2 = tw_even - tmp14
    tmp16 = 0.5*square(h_node_2)
    f0_left0 = (((0.6666666666666666*bf_node_2 - 0.6666666666666666*tw_node_2)*tf_node_2 + h_node_2*tw_node_2 - bf_node_2*h_node_2)*tf_node_2 + bf_node_2*tmp16 - tmp16*tw_node_2)*tf_node_2 + 0.08333333333333333*(h_node_2*square(h_node_2))*tw_node_2
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    h_even_2 = 0.05188639398032369*h_local2 + h_term0
    bf_even_2 = 0.05188639398032369*bf_local2 + bf_term0
    tf_even_2 = 0.05188639398032369*tf_local2 + tf_term0
    tw_even_2 = 0.05188639398032369*tw_local2 + tw_term0
    tmp17 = 0.22778585114164507*h_local1
    h_node_3 = h_even_2 + tmp17
    tmp18 = 0.22778585114164507*bf_local1
    bf_node_3 = bf_even_2 + tmp18
    tmp19 = 0.22778585114164507*tf_local1
    tf_node_3 = tf_even_2 + tmp19
    tmp20 = 0.22778585114164507*tw_local1
    tw_node_3 = tmp20 + tw_even_2
    tmp21 = 0.5*square(h_node_3)
    f0_right1 = (((0.6666666666666666*bf_node_3 - 0.6666666666666666*tw_node_3)*tf_node_3 + h_node_3*tw_node_3 - bf_node_3*h_node_3)*tf_node_3 + bf_node_3*tmp21 - tmp21*tw_node_3)*tf_node_3 + 0.08333333333333333*(h_node_3*square(h_node_3))*tw_node_3
    h_node_4 = h_even_2 - tmp17
    bf_node_4 = bf_even_2 - tmp18
    tf_node_4 = tf_even_2 - tmp19
    tw_node_4 = tw_even_2 - tmp20
    tmp22 = 0.5*square(h_node_4)
    f0_left1 = (((0.6666666666666666*bf_node_4 - 0.6666666666666666*tw_node_4)*tf_node_4 + h_node_4*tw_node_4 - bf_node_4*h_node_4)*tf_node_4 + bf_node_4*tmp22 - tmp22*tw_node_4)*tf_node_4 + 0.08333333333333333*(h_node_4*square(h_node_4))*tw_node_4
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    h_even_3 = 0.13965624074297703*h_local2 + h_term0
    bf_even_3 = 0.13965624074297703*bf_local2 + bf_term0
    tf_even_3 = 0.13965624074297703*tf_local2 + tf_term0
    tw_even_3 = 0.13965624074297703*tw_local2 + tw_term0
    tmp23 = 0.37370608871541955*h_local1
    h_node_5 = h_even_3 + tmp23
    tmp24 = 0.37370608871541955*bf_local1
    bf_node_5 = bf_even_3 + tmp24
    tmp25 = 0.37370608871541955*tf_local1
    tf_node_5 = tf_even_3 + tmp25
    tmp26 = 0.37370608871541955*tw_local1
    tw_node_5 = tmp26 + tw_even_3
    tmp27 = 0.5*square(h_node_5)
    f0_right2 = (((0.6666666666666666*bf_node_5 - 0.6666666666666666*tw_node_5)*tf_node_5 + h_node_5*tw_node_5 - bf_node_5*h_node_5)*tf_node_5 + bf_node_5*tmp27 - tmp27*tw_node_5)*tf_node_5 + 0.08333333333333333*(h_node_5*square(h_node_5))*tw_node_5
    h_node_6 = h_even_3 - tmp23
    bf_node_6 = bf_even_3 - tmp24
    tf_node_6 = tf_even_3 - tmp25
    tw_node_6 = tw_even_3 - tmp26
    tmp28 = 0.5*square(h_node_6)
    f0_left2 = (((0.6666666666666666*bf_node_6 - 0.6666666666666666*tw_node_6)*tf_node_6 + h_node_6*tw_node_6 - bf_node_6*h_node_6)*tf_node_6 + bf_node_6*tmp28 - tmp28*tw_node_6)*tf_node_6 + 0.08333333333333333*(h_node_6*square(h_node_6))*tw_node_6
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    h_even_4 = 0.2609850936822264*h_local2 + h_term0
    bf_even_4 = 0.2609850936822264*bf_local2 + bf_term0
    tf_even_4 = 0.2609850936822264*tf_local2 + tf_term0
    tw_even_4 = 0.2609850936822264*tw_local2 + tw_term0
    tmp29 = 0.5108670019508271*h_local1
    h_node_7 = h_even_4 + tmp29
    tmp30 = 0.5108670019508271*bf_local1
    bf_node_7 = bf_even_4 + tmp30
    tmp31 = 0.5108670019508271*tf_local1
    tf_node_7 = tf_even_4 + tmp31
    tmp32 = 0.5108670019508271*tw_local1
    tw_node_7 = tmp32 + tw_even_4
    tmp33 = 0.5*square(h_node_7)
    f0_right3 = (((0.6666666666666666*bf_node_7 - 0.6666666666666666*tw_node_7)*tf_node_7 + h_node_7*tw_node_7 - bf_node_7*h_node_7)*tf_node_7 + bf_node_7*tmp33 - tmp33*tw_node_7)*tf_node_7 + 0.08333333333333333*(h_node_7*square(h_node_7))*tw_node_7
    h_node_8 = h_even_4 - tmp29
    bf_node_8 = bf_even_4 - tmp30
    tf_node_8 = tf_even_4 - tmp31
    tw_node_8 = tw_even_4 - tmp32
    tmp34 = 0.5*square(h_node_8)
    f0_left3 = (((0.6666666666666666*bf_node_8 - 0.6666666666666666*tw_node_8)*tf_node_8 + h_node_8*tw_node_8 - bf_node_8*h_node_8)*tf_node_8 + bf_node_8*tmp34 - tmp34*tw_node_8)*tf_node_8 + 0.08333333333333333*(h_node_8*square(h_node_8))*tw_node_8
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    h_even_5 = 0.4045642847657475*h_local2 + h_term0
    bf_even_5 = 0.4045642847657475*bf_local2 + bf_term0
    tf_even_5 = 0.4045642847657475*tf_local2 + tf_term0
    tw_even_5 = 0.4045642847657475*tw_local2 + tw_term0
    tmp35 = 0.636053680726515*h_local1
    h_node_9 = h_even_5 + tmp35
    tmp36 = 0.636053680726515*bf_local1
    bf_node_9 = bf_even_5 + tmp36
    tmp37 = 0.636053680726515*tf_local1
    tf_node_9 = tf_even_5 + tmp37
    tmp38 = 0.636053680726515*tw_local1
    tw_node_9 = tmp38 + tw_even_5
    tmp39 = 0.5*square(h_node_9)
    f0_right4 = (((0.6666666666666666*bf_node_9 - 0.6666666666666666*tw_node_9)*tf_node_9 + h_node_9*tw_node_9 - bf_node_9*h_node_9)*tf_node_9 + bf_node_9*tmp39 - tmp39*tw_node_9)*tf_node_9 + 0.08333333333333333*(h_node_9*square(h_node_9))*tw_node_9
    h_node_10 = h_even_5 - tmp35
    bf_node_10 = bf_even_5 - tmp36
    tf_node_10 = tf_even_5 - tmp37
    tw_node_10 = tw_even_5 - tmp38
    tmp40 = 0.5*square(h_node_10)
    f0_left4 = (((0.6666666666666666*bf_node_10 - 0.6666666666666666*tw_node_10)*tf_node_10 + h_node_10*tw_node_10 - bf_node_10*h_node_10)*tf_node_10 + bf_node_10*tmp40 - tmp40*tw_node_10)*tf_node_10 + 0.08333333333333333*(h_node_10*square(h_node_10))*tw_node_10
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    h_even_6 = 0.5570113146004433*h_local2 + h_term0
    bf_even_6 = 0.5570113146004433*bf_local2 + bf_term0
    tf_even_6 = 0.5570113146004433*tf_local2 + tf_term0
    tw_even_6 = 0.5570113146004433*tw_local2 + tw_term0
    tmp41 = 0.7463319064601508*h_local1
    h_node_11 = h_even_6 + tmp41
    tmp42 = 0.7463319064601508*bf_local1
    bf_node_11 = bf_even_6 + tmp42
    tmp43 = 0.7463319064601508*tf_local1
    tf_node_11 = tf_even_6 + tmp43
    tmp44 = 0.7463319064601508*tw_local1
    tw_node_11 = tmp44 + tw_even_6
    tmp45 = 0.5*square(h_node_11)
    f0_right5 = (((0.6666666666666666*bf_node_11 - 0.6666666666666666*tw_node_11)*tf_node_11 + h_node_11*tw_node_11 - bf_node_11*h_node_11)*tf_node_11 + bf_node_11*tmp45 - tmp45*tw_node_11)*tf_node_11 + 0.08333333333333333*(h_node_11*square(h_node_11))*tw_node_11
    h_node_12 = h_even_6 - tmp41
    bf_node_12 = bf_even_6 - tmp42
    tf_node_12 = tf_even_6 - tmp43
    tw_node_12 = tw_even_6 - tmp44
    tmp46 = 0.5*square(h_node_12)
    f0_left5 = (((0.6666666666666666*bf_node_12 - 0.6666666666666666*tw_node_12)*tf_node_12 + h_node_12*tw_node_12 - bf_node_12*h_node_12)*tf_node_12 + bf_node_12*tmp46 - tmp46*tw_node_12)*tf_node_12 + 0.08333333333333333*(h_node_12*square(h_node_12))*tw_node_12
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    h_even_7 = 0.7041172924000904*h_local2 + h_term0
    bf_even_7 = 0.7041172924000904*bf_local2 + bf_term0
    tf_even_7 = 0.7041172924000904*tf_local2 + tf_term0
    tw_even_7 = 0.7041172924000904*tw_local2 + tw_term0
    tmp47 = 0.8391169718222188*h_local1
    h_node_13 = h_even_7 + tmp47
    tmp48 = 0.8391169718222188*bf_local1
    bf_node_13 = bf_even_7 + tmp48
    tmp49 = 0.8391169718222188*tf_local1
    tf_node_13 = tf_even_7 + tmp49
    tmp50 = 0.8391169718222188*tw_local1
    tw_node_13 = tmp50 + tw_even_7
    tmp51 = 0.5*square(h_node_13)
    f0_right6 = (((0.6666666666666666*bf_node_13 - 0.6666666666666666*tw_node_13)*tf_node_13 + h_node_13*tw_node_13 - bf_node_13*h_node_13)*tf_node_13 + bf_node_13*tmp51 - tmp51*tw_node_13)*tf_node_13 + 0.08333333333333333*(h_node_13*square(h_node_13))*tw_node_13
    h_node_14 = h_even_7 - tmp47
    bf_node_14 = bf_even_7 - tmp48
    tf_node_14 = tf_even_7 - tmp49
    tw_node_14 = tw_even_7 - tmp50
    tmp52 = 0.5*square(h_node_14)
    f0_left6 = (((0.6666666666666666*bf_node_14 - 0.6666666666666666*tw_node_14)*tf_node_14 + h_node_14*tw_node_14 - bf_node_14*h_node_14)*tf_node_14 + bf_node_14*tmp52 - tmp52*tw_node_14)*tf_node_14 + 0.08333333333333333*(h_node_14*square(h_node_14))*tw_node_14
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    h_even_8 = 0.8321716520870235*h_local2 + h_term0
    bf_even_8 = 0.8321716520870235*bf_local2 + bf_term0
    tf_even_8 = 0.8321716520870235*tf_local2 + tf_term0
    tw_even_8 = 0.8321716520870235*tw_local2 + tw_term0
    tmp53 = 0.912234428251326*h_local1
    h_node_15 = h_even_8 + tmp53
    tmp54 = 0.912234428251326*bf_local1
    bf_node_15 = bf_even_8 + tmp54
    tmp55 = 0.912234428251326*tf_local1
    tf_node_15 = tf_even_8 + tmp55
    tmp56 = 0.912234428251326*tw_local1
    tw_node_15 = tmp56 + tw_even_8
    tmp57 = 0.5*square(h_node_15)
    f0_right7 = (((0.6666666666666666*bf_node_15 - 0.6666666666666666*tw_node_15)*tf_node_15 + h_node_15*tw_node_15 - bf_node_15*h_node_15)*tf_node_15 + bf_node_15*tmp57 - tmp57*tw_node_15)*tf_node_15 + 0.08333333333333333*(h_node_15*square(h_node_15))*tw_node_15
    h_node_16 = h_even_8 - tmp53
    bf_node_16 = bf_even_8 - tmp54
    tf_node_16 = tf_even_8 - tmp55
    tw_node_16 = tw_even_8 - tmp56
    tmp58 = 0.5*square(h_node_16)
    f0_left7 = (((0.6666666666666666*bf_node_16 - 0.6666666666666666*tw_node_16)*tf_node_16 + h_node_16*tw_node_16 - bf_node_16*h_node_16)*tf_node_16 + bf_node_16*tmp58 - tmp58*tw_node_16)*tf_node_16 + 0.08333333333333333*(h_node_16*square(h_node_16))*tw_node_16
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    h_even_9 = 0.9292418765798955*h_local2 + h_term0
    bf_even_9 = 0.9292418765798955*bf_local2 + bf_term0
    tf_even_9 = 0.9292418765798955*tf_local2 + tf_term0
    tw_even_9 = 0.9292418765798955*tw_local2 + tw_term0
    tmp59 = 0.9639719272779138*h_local1
    h_node_17 = h_even_9 + tmp59
    tmp60 = 0.9639719272779138*bf_local1
    bf_node_17 = bf_even_9 + tmp60
    tmp61 = 0.9639719272779138*tf_local1
    tf_node_17 = tf_even_9 + tmp61
    tmp62 = 0.9639719272779138*tw_local1
    tw_node_17 = tmp62 + tw_even_9
    tmp63 = 0.5*square(h_node_17)
    f0_right8 = (((0.6666666666666666*bf_node_17 - 0.6666666666666666*tw_node_17)*tf_node_17 + h_node_17*tw_node_17 - bf_node_17*h_node_17)*tf_node_17 + bf_node_17*tmp63 - tmp63*tw_node_17)*tf_node_17 + 0.08333333333333333*(h_node_17*square(h_node_17))*tw_node_17
    h_node_18 = h_even_9 - tmp59
    bf_node_18 = bf_even_9 - tmp60
    tf_node_18 = tf_even_9 - tmp61
    tw_node_18 = tw_even_9 - tmp62
    tmp64 = 0.5*square(h_node_18)
    f0_left8 = (((0.6666666666666666*bf_node_18 - 0.6666666666666666*tw_node_18)*tf_node_18 + h_node_18*tw_node_18 - bf_node_18*h_node_18)*tf_node_18 + bf_node_18*tmp64 - tmp64*tw_node_18)*tf_node_18 + 0.08333333333333333*(h_node_18*square(h_node_18))*tw_node_18
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    h_even_10 = 0.9863044145193489*h_local2 + h_term0
    bf_even_10 = 0.9863044145193489*bf_local2 + bf_term0
    tf_even_10 = 0.9863044145193489*tf_local2 + tf_term0
    tw_even_10 = 0.9863044145193489*tw_local2 + tw_term0
    tmp65 = 0.9931285991850949*h_local1
    h_node_19 = h_even_10 + tmp65
    tmp66 = 0.9931285991850949*bf_local1
    bf_node_19 = bf_even_10 + tmp66
    tmp67 = 0.9931285991850949*tf_local1
    tf_node_19 = tf_even_10 + tmp67
    tmp68 = 0.9931285991850949*tw_local1
    tw_node_19 = tmp68 + tw_even_10
    tmp69 = 0.5*square(h_node_19)
    f0_right9 = (((0.6666666666666666*bf_node_19 - 0.6666666666666666*tw_node_19)*tf_node_19 + h_node_19*tw_node_19 - bf_node_19*h_node_19)*tf_node_19 + bf_node_19*tmp69 - tmp69*tw_node_19)*tf_node_19 + 0.08333333333333333*(h_node_19*square(h_node_19))*tw_node_19
    h_node_20 = h_even_10 - tmp65
    bf_node_20 = bf_even_10 - tmp66
    tf_node_20 = tf_even_10 - tmp67
    tw_node_20 = tw_even_10 - tmp68
    tmp70 = 0.5*square(h_node_20)
    f0_left9 = (((0.6666666666666666*bf_node_20 - 0.6666666666666666*tw_node_20)*tf_node_20 + h_node_20*tw_node_20 - bf_node_20*h_node_20)*tf_node_20 + bf_node_20*tmp70 - tmp70*tw_node_20)*tf_node_20 + 0.08333333333333333*(h_node_20*square(h_node_20))*tw_node_20
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    tmp71 = 2.0*tf_node
    f1_right0 = (h_node - tmp71)*tw_node + bf_node*tmp71
    tmp72 = 2.0*tf_node_2
    f1_left0 = (h_node_2 - tmp72)*tw_node_2 + bf_node_2*tmp72
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    tmp73 = 2.0*tf_node_3
    f1_right1 = (h_node_3 - tmp73)*tw_node_3 + bf_node_3*tmp73
    tmp74 = 2.0*tf_node_4
    f1_left1 = (h_node_4 - tmp74)*tw_node_4 + bf_node_4*tmp74
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    tmp75 = 2.0*tf_node_5
    f1_right2 = (h_node_5 - tmp75)*tw_node_5 + bf_node_5*tmp75
    tmp76 = 2.0*tf_node_6
    f1_left2 = (h_node_6 - tmp76)*tw_node_6 + bf_node_6*tmp76
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    tmp77 = 2.0*tf_node_7
    f1_right3 = (h_node_7 - tmp77)*tw_node_7 + bf_node_7*tmp77
    tmp78 = 2.0*tf_node_8
    f1_left3 = (h_node_8 - tmp78)*tw_node_8 + bf_node_8*tmp78
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    tmp79 = 2.0*tf_node_9
    f1_right4 = (h_node_9 - tmp79)*tw_node_9 + bf_node_9*tmp79
    tmp80 = 2.0*tf_node_10
    f1_left4 = (h_node_10 - tmp80)*tw_node_10 + bf_node_10*tmp80
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    tmp81 = 2.0*tf_node_11
    f1_right5 = (h_node_11 - tmp81)*tw_node_11 + bf_node_11*tmp81
    tmp82 = 2.0*tf_node_12
    f1_left5 = (h_node_12 - tmp82)*tw_node_12 + bf_node_12*tmp82
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    tmp83 = 2.0*tf_node_13
    f1_right6 = (h_node_13 - tmp83)*tw_node_13 + bf_node_13*tmp83
    tmp84 = 2.0*tf_node_14
    f1_left6 = (h_node_14 - tmp84)*tw_node_14 + bf_node_14*tmp84
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    tmp85 = 2.0*tf_node_15
    f1_right7 = (h_node_15 - tmp85)*tw_node_15 + bf_node_15*tmp85
    tmp86 = 2.0*tf_node_16
    f1_left7 = (h_node_16 - tmp86)*tw_node_16 + bf_node_16*tmp86
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    tmp87 = 2.0*tf_node_17
    f1_right8 = (h_node_17 - tmp87)*tw_node_17 + bf_node_17*tmp87
    tmp88 = 2.0*tf_node_18
    f1_left8 = (h_node_18 - tmp88)*tw_node_18 + bf_node_18*tmp88
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    tmp89 = 2.0*tf_node_19
    f1_right9 = (h_node_19 - tmp89)*tw_node_19 + bf_node_19*tmp89
    tmp90 = 2.0*tf_node_20
    f1_left9 = (h_node_20 - tmp90)*tw_node_20 + bf_node_20*tmp90
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = choose((half > 0.0), E*half, 0.0)
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = square(half)*bending_scale*f0_moment2
    state["bending_3"] = 0.0
    state["bending_4"] = 0.0
    state["shear_0"] = 0.0
    state["shear_1"] = 0.0
    state["shear_2"] = 0.0
    state["axial_0"] = bending_scale*f1_moment0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def i_shape_minor_general_enter(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Checks the segment. (30 additions, 19 multiplications, 0 divisions)"""
    gradient = state["gradient"]
    tmp0 = 0.5*h_end + 0.5*h_start - 2.0*h_mid
    control = -tmp0
    least = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid)
    margin = h_start - least
    margin_2 = h_end - least
    control_2 = -least - tmp0
    tmp1 = 0.5*bf_end + 0.5*bf_start - 2.0*bf_mid
    control_3 = -tmp1
    least_2 = 0.0009990009990009992*greater(greater(bf_start, bf_end), bf_mid)
    margin_3 = bf_start - least_2
    margin_4 = bf_end - least_2
    control_4 = -least_2 - tmp1
    tmp2 = 0.5*tf_end + 0.5*tf_start - 2.0*tf_mid
    control_5 = -tmp2
    least_3 = 0.0009990009990009992*greater(greater(tf_start, tf_end), tf_mid)
    tmp3 = -tf_start
    margin_5 = -least_3 - tmp3
    tmp4 = -tf_end
    margin_6 = -least_3 - tmp4
    control_6 = -least_3 - tmp2
    tmp6 = 2.0*tw_mid
    tmp5 = 0.5*tw_end
    tmp7 = 0.5*tw_start
    tmp8 = tmp5 + tmp7 - tmp6
    control_7 = -tmp8
    least_4 = 0.0009990009990009992*greater(greater(tw_start, tw_end), tw_mid)
    tmp9 = -tw_start
    margin_7 = -least_4 - tmp9
    tmp10 = -tw_end
    margin_8 = -least_4 - tmp10
    control_8 = -least_4 - tmp8
    margin_9 = h_start - 2.0*tf_start
    margin_10 = h_end - 2.0*tf_end
    control_9 = -tmp0 - tmp3 - tmp4 - 4.0*tf_mid
    margin_11 = bf_start + tmp9
    margin_12 = bf_end + tmp10
    control_10 = tmp5 + tmp7 - tmp1 - tmp6
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((h_end >= 1e-15) & (h_mid >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_mid <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((h_end > 0.0) & (h_start > 0.0) & ((control >= 0.0) | (h_end*h_start > square(control))), 2)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 3)
    require((bf_end >= 1e-15) & (bf_mid >= 1e-15) & (bf_start >= 1e-15) & (bf_end <= 1000000000000000.0) & (bf_mid <= 1000000000000000.0) & (bf_start <= 1000000000000000.0), 50)
    require((bf_end > 0.0) & (bf_start > 0.0) & ((control_3 >= 0.0) | (bf_end*bf_start > square(control_3))), 51)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_4 >= 0.0) | (margin_3*margin_4 > square(control_4))), 52)
    require((tf_end >= 1e-15) & (tf_mid >= 1e-15) & (tf_start >= 1e-15) & (tf_end <= 1000000000000000.0) & (tf_mid <= 1000000000000000.0) & (tf_start <= 1000000000000000.0), 53)
    require((tf_end > 0.0) & (tf_start > 0.0) & ((control_5 >= 0.0) | (tf_end*tf_start > square(control_5))), 54)
    require((margin_5 > 0.0) & (margin_6 > 0.0) & ((control_6 >= 0.0) | (margin_5*margin_6 > square(control_6))), 55)
    require((tw_end >= 1e-15) & (tw_mid >= 1e-15) & (tw_start >= 1e-15) & (tw_end <= 1000000000000000.0) & (tw_mid <= 1000000000000000.0) & (tw_start <= 1000000000000000.0), 56)
    require((tw_end > 0.0) & (tw_start > 0.0) & ((control_7 >= 0.0) | (tw_end*tw_start > square(control_7))), 57)
    require((margin_7 > 0.0) & (margin_8 > 0.0) & ((control_8 >= 0.0) | (margin_7*margin_8 > square(control_8))), 58)
    require((G >= 1e-40), 11)
    require((margin_10 > 0.0) & (margin_9 > 0.0) & ((control_9 >= 0.0) | (margin_10*margin_9 > square(control_9))), 48)
    require((margin_11 >= 0.0) & (margin_12 >= 0.0) & ((control_10 >= 0.0) | (margin_11*margin_12 >= square(control_10))), 49)
    require((gradient == 0.0) | (L == 0.0), 36)


@_kernel
def i_shape_minor_general_full(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (453 additions, 632 multiplications, 41 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp2 = 0.5*tried
    width_tried = per_span*tmp2
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    h_bulge = h_mid - 0.5*h_end - 0.5*h_start
    tmp3 = 4.0*h_bulge
    tmp4 = behind_mid*tmp3
    h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp4
    tmp5 = h_end - h_start
    h_term1 = ahead_mid*tmp3 + tmp5 - tmp4
    h_term2 = -tmp3
    bf_bulge = bf_mid - 0.5*bf_end - 0.5*bf_start
    tmp6 = 4.0*bf_bulge
    tmp7 = behind_mid*tmp6
    bf_term0 = bf_end*behind_mid + bf_start*ahead_mid + ahead_mid*tmp7
    tmp8 = bf_end - bf_start
    bf_term1 = ahead_mid*tmp6 + tmp8 - tmp7
    bf_term2 = -tmp6
    tf_bulge = tf_mid - 0.5*tf_end - 0.5*tf_start
    tmp9 = 4.0*tf_bulge
    tmp10 = behind_mid*tmp9
    tf_term0 = tf_end*behind_mid + tf_start*ahead_mid + ahead_mid*tmp10
    tmp11 = tf_end - tf_start
    tf_term1 = ahead_mid*tmp9 + tmp11 - tmp10
    tf_term2 = -tmp9
    tw_bulge = tw_mid - 0.5*tw_end - 0.5*tw_start
    tmp12 = 4.0*tw_bulge
    tmp13 = behind_mid*tmp12
    tw_term0 = tw_end*behind_mid + tw_start*ahead_mid + ahead_mid*tmp13
    tmp14 = tw_end - tw_start
    tw_term1 = ahead_mid*tmp12 + tmp14 - tmp13
    tw_term2 = -tmp12
    h_local1 = h_term1*width_tried
    tmp15 = square(width_tried)
    h_local2 = h_term2*tmp15
    bf_local1 = bf_term1*width_tried
    bf_local2 = bf_term2*tmp15
    tf_local1 = tf_term1*width_tried
    tf_local2 = tf_term2*tmp15
    tw_local1 = tw_term1*width_tried
    tw_local2 = tmp15*tw_term2
    h_even = 0.005856308436795614*h_local2 + h_term0
    bf_even = 0.005856308436795614*bf_local2 + bf_term0
    tf_even = 0.005856308436795614*tf_local2 + tf_term0
    tw_even = 0.005856308436795614*tw_local2 + tw_term0
    tmp16 = 0.07652652113349734*h_local1
    h_node = h_even + tmp16
    tmp17 = 0.07652652113349734*bf_local1
    bf_node = bf_even + tmp17
    tmp18 = 0.07652652113349734*tf_local1
    tf_node = tf_even + tmp18
    tmp19 = 0.07652652113349734*tw_local1
    tw_node = tmp19 + tw_even
    tmp20 = 2.0*tf_node
    tmp21 = h_node - tmp20
    f0_right0 = quick_reciprocal(0.16666666666666666*(bf_node*square(bf_node))*tf_node + 0.08333333333333333*(tw_node*square(tw_node))*tmp21)
    h_node_2 = h_even - tmp16
    bf_node_2 = bf_even - tmp17
    tf_node_2 = tf_even - tmp18
    tw_node_2 = tw_even - tmp19
    tmp22 = 2.0*tf_node_2
    tmp23 = h_node_2 - tmp22
    f0_left0 = quick_reciprocal(0.16666666666666666*(bf_node_2*square(bf_node_2))*tf_node_2 + 0.08333333333333333*(tw_node_2*square(tw_node_2))*tmp23)
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    h_even_2 = 0.05188639398032369*h_local2 + h_term0
    bf_even_2 = 0.05188639398032369*bf_local2 + bf_term0
    tf_even_2 = 0.05188639398032369*tf_local2 + tf_term0
    tw_even_2 = 0.05188639398032369*tw_local2 + tw_term0
    tmp24 = 0.22778585114164507*h_local1
    h_node_3 = h_even_2 + tmp24
    tmp25 = 0.22778585114164507*bf_local1
    bf_node_3 = bf_even_2 + tmp25
    tmp26 = 0.22778585114164507*tf_local1
    tf_node_3 = tf_even_2 + tmp26
    tmp27 = 0.22778585114164507*tw_local1
    tw_node_3 = tmp27 + tw_even_2
    tmp28 = 2.0*tf_node_3
    tmp29 = h_node_3 - tmp28
    f0_right1 = quick_reciprocal(0.16666666666666666*(bf_node_3*square(bf_node_3))*tf_node_3 + 0.08333333333333333*(tw_node_3*square(tw_node_3))*tmp29)
    h_node_4 = h_even_2 - tmp24
    bf_node_4 = bf_even_2 - tmp25
    tf_node_4 = tf_even_2 - tmp26
    tw_node_4 = tw_even_2 - tmp27
    tmp30 = 2.0*tf_node_4
    tmp31 = h_node_4 - tmp30
    f0_left1 = quick_reciprocal(0.16666666666666666*(bf_node_4*square(bf_node_4))*tf_node_4 + 0.08333333333333333*(tw_node_4*square(tw_node_4))*tmp31)
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    h_even_3 = 0.13965624074297703*h_local2 + h_term0
    bf_even_3 = 0.13965624074297703*bf_local2 + bf_term0
    tf_even_3 = 0.13965624074297703*tf_local2 + tf_term0
    tw_even_3 = 0.13965624074297703*tw_local2 + tw_term0
    tmp32 = 0.37370608871541955*h_local1
    h_node_5 = h_even_3 + tmp32
    tmp33 = 0.37370608871541955*bf_local1
    bf_node_5 = bf_even_3 + tmp33
    tmp34 = 0.37370608871541955*tf_local1
    tf_node_5 = tf_even_3 + tmp34
    tmp35 = 0.37370608871541955*tw_local1
    tw_node_5 = tmp35 + tw_even_3
    tmp36 = 2.0*tf_node_5
    tmp37 = h_node_5 - tmp36
    f0_right2 = quick_reciprocal(0.16666666666666666*(bf_node_5*square(bf_node_5))*tf_node_5 + 0.08333333333333333*(tw_node_5*square(tw_node_5))*tmp37)
    h_node_6 = h_even_3 - tmp32
    bf_node_6 = bf_even_3 - tmp33
    tf_node_6 = tf_even_3 - tmp34
    tw_node_6 = tw_even_3 - tmp35
    tmp38 = 2.0*tf_node_6
    tmp39 = h_node_6 - tmp38
    f0_left2 = quick_reciprocal(0.16666666666666666*(bf_node_6*square(bf_node_6))*tf_node_6 + 0.08333333333333333*(tw_node_6*square(tw_node_6))*tmp39)
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    h_even_4 = 0.2609850936822264*h_local2 + h_term0
    bf_even_4 = 0.2609850936822264*bf_local2 + bf_term0
    tf_even_4 = 0.2609850936822264*tf_local2 + tf_term0
    tw_even_4 = 0.2609850936822264*tw_local2 + tw_term0
    tmp40 = 0.5108670019508271*h_local1
    h_node_7 = h_even_4 + tmp40
    tmp41 = 0.5108670019508271*bf_local1
    bf_node_7 = bf_even_4 + tmp41
    tmp42 = 0.5108670019508271*tf_local1
    tf_node_7 = tf_even_4 + tmp42
    tmp43 = 0.5108670019508271*tw_local1
    tw_node_7 = tmp43 + tw_even_4
    tmp44 = 2.0*tf_node_7
    tmp45 = h_node_7 - tmp44
    f0_right3 = quick_reciprocal(0.16666666666666666*(bf_node_7*square(bf_node_7))*tf_node_7 + 0.08333333333333333*(tw_node_7*square(tw_node_7))*tmp45)
    h_node_8 = h_even_4 - tmp40
    bf_node_8 = bf_even_4 - tmp41
    tf_node_8 = tf_even_4 - tmp42
    tw_node_8 = tw_even_4 - tmp43
    tmp46 = 2.0*tf_node_8
    tmp47 = h_node_8 - tmp46
    f0_left3 = quick_reciprocal(0.16666666666666666*(bf_node_8*square(bf_node_8))*tf_node_8 + 0.08333333333333333*(tw_node_8*square(tw_node_8))*tmp47)
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    h_even_5 = 0.4045642847657475*h_local2 + h_term0
    bf_even_5 = 0.4045642847657475*bf_local2 + bf_term0
    tf_even_5 = 0.4045642847657475*tf_local2 + tf_term0
    tw_even_5 = 0.4045642847657475*tw_local2 + tw_term0
    tmp48 = 0.636053680726515*h_local1
    h_node_9 = h_even_5 + tmp48
    tmp49 = 0.636053680726515*bf_local1
    bf_node_9 = bf_even_5 + tmp49
    tmp50 = 0.636053680726515*tf_local1
    tf_node_9 = tf_even_5 + tmp50
    tmp51 = 0.636053680726515*tw_local1
    tw_node_9 = tmp51 + tw_even_5
    tmp52 = 2.0*tf_node_9
    tmp53 = h_node_9 - tmp52
    f0_right4 = quick_reciprocal(0.16666666666666666*(bf_node_9*square(bf_node_9))*tf_node_9 + 0.08333333333333333*(tw_node_9*square(tw_node_9))*tmp53)
    h_node_10 = h_even_5 - tmp48
    bf_node_10 = bf_even_5 - tmp49
    tf_node_10 = tf_even_5 - tmp50
    tw_node_10 = tw_even_5 - tmp51
    tmp54 = 2.0*tf_node_10
    tmp55 = h_node_10 - tmp54
    f0_left4 = quick_reciprocal(0.16666666666666666*(bf_node_10*square(bf_node_10))*tf_node_10 + 0.08333333333333333*(tw_node_10*square(tw_node_10))*tmp55)
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    h_even_6 = 0.5570113146004433*h_local2 + h_term0
    bf_even_6 = 0.5570113146004433*bf_local2 + bf_term0
    tf_even_6 = 0.5570113146004433*tf_local2 + tf_term0
    tw_even_6 = 0.5570113146004433*tw_local2 + tw_term0
    tmp56 = 0.7463319064601508*h_local1
    h_node_11 = h_even_6 + tmp56
    tmp57 = 0.7463319064601508*bf_local1
    bf_node_11 = bf_even_6 + tmp57
    tmp58 = 0.7463319064601508*tf_local1
    tf_node_11 = tf_even_6 + tmp58
    tmp59 = 0.7463319064601508*tw_local1
    tw_node_11 = tmp59 + tw_even_6
    tmp60 = 2.0*tf_node_11
    tmp61 = h_node_11 - tmp60
    f0_right5 = quick_reciprocal(0.16666666666666666*(bf_node_11*square(bf_node_11))*tf_node_11 + 0.08333333333333333*(tw_node_11*square(tw_node_11))*tmp61)
    h_node_12 = h_even_6 - tmp56
    bf_node_12 = bf_even_6 - tmp57
    tf_node_12 = tf_even_6 - tmp58
    tw_node_12 = tw_even_6 - tmp59
    tmp62 = 2.0*tf_node_12
    tmp63 = h_node_12 - tmp62
    f0_left5 = quick_reciprocal(0.16666666666666666*(bf_node_12*square(bf_node_12))*tf_node_12 + 0.08333333333333333*(tw_node_12*square(tw_node_12))*tmp63)
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    h_even_7 = 0.7041172924000904*h_local2 + h_term0
    bf_even_7 = 0.7041172924000904*bf_local2 + bf_term0
    tf_even_7 = 0.7041172924000904*tf_local2 + tf_term0
    tw_even_7 = 0.7041172924000904*tw_local2 + tw_term0
    tmp64 = 0.8391169718222188*h_local1
    h_node_13 = h_even_7 + tmp64
    tmp65 = 0.8391169718222188*bf_local1
    bf_node_13 = bf_even_7 + tmp65
    tmp66 = 0.8391169718222188*tf_local1
    tf_node_13 = tf_even_7 + tmp66
    tmp67 = 0.8391169718222188*tw_local1
    tw_node_13 = tmp67 + tw_even_7
    tmp68 = 2.0*tf_node_13
    tmp69 = h_node_13 - tmp68
    f0_right6 = quick_reciprocal(0.16666666666666666*(bf_node_13*square(bf_node_13))*tf_node_13 + 0.08333333333333333*(tw_node_13*square(tw_node_13))*tmp69)
    h_node_14 = h_even_7 - tmp64
    bf_node_14 = bf_even_7 - tmp65
    tf_node_14 = tf_even_7 - tmp66
    tw_node_14 = tw_even_7 - tmp67
    tmp70 = 2.0*tf_node_14
    tmp71 = h_node_14 - tmp70
    f0_left6 = quick_reciprocal(0.16666666666666666*(bf_node_14*square(bf_node_14))*tf_node_14 + 0.08333333333333333*(tw_node_14*square(tw_node_14))*tmp71)
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    h_even_8 = 0.8321716520870235*h_local2 + h_term0
    bf_even_8 = 0.8321716520870235*bf_local2 + bf_term0
    tf_even_8 = 0.8321716520870235*tf_local2 + tf_term0
    tw_even_8 = 0.8321716520870235*tw_local2 + tw_term0
    tmp72 = 0.912234428251326*h_local1
    h_node_15 = h_even_8 + tmp72
    tmp73 = 0.912234428251326*bf_local1
    bf_node_15 = bf_even_8 + tmp73
    tmp74 = 0.912234428251326*tf_local1
    tf_node_15 = tf_even_8 + tmp74
    tmp75 = 0.912234428251326*tw_local1
    tw_node_15 = tmp75 + tw_even_8
    tmp76 = 2.0*tf_node_15
    tmp77 = h_node_15 - tmp76
    f0_right7 = quick_reciprocal(0.16666666666666666*(bf_node_15*square(bf_node_15))*tf_node_15 + 0.08333333333333333*(tw_node_15*square(tw_node_15))*tmp77)
    h_node_16 = h_even_8 - tmp72
    bf_node_16 = bf_even_8 - tmp73
    tf_node_16 = tf_even_8 - tmp74
    tw_node_16 = tw_even_8 - tmp75
    tmp78 = 2.0*tf_node_16
    tmp79 = h_node_16 - tmp78
    f0_left7 = quick_reciprocal(0.16666666666666666*(bf_node_16*square(bf_node_16))*tf_node_16 + 0.08333333333333333*(tw_node_16*square(tw_node_16))*tmp79)
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    h_even_9 = 0.9292418765798955*h_local2 + h_term0
    bf_even_9 = 0.9292418765798955*bf_local2 + bf_term0
    tf_even_9 = 0.9292418765798955*tf_local2 + tf_term0
    tw_even_9 = 0.9292418765798955*tw_local2 + tw_term0
    tmp80 = 0.9639719272779138*h_local1
    h_node_17 = h_even_9 + tmp80
    tmp81 = 0.9639719272779138*bf_local1
    bf_node_17 = bf_even_9 + tmp81
    tmp82 = 0.9639719272779138*tf_local1
    tf_node_17 = tf_even_9 + tmp82
    tmp83 = 0.9639719272779138*tw_local1
    tw_node_17 = tmp83 + tw_even_9
    tmp84 = 2.0*tf_node_17
    tmp85 = h_node_17 - tmp84
    f0_right8 = quick_reciprocal(0.16666666666666666*(bf_node_17*square(bf_node_17))*tf_node_17 + 0.08333333333333333*(tw_node_17*square(tw_node_17))*tmp85)
    h_node_18 = h_even_9 - tmp80
    bf_node_18 = bf_even_9 - tmp81
    tf_node_18 = tf_even_9 - tmp82
    tw_node_18 = tw_even_9 - tmp83
    tmp86 = 2.0*tf_node_18
    tmp87 = h_node_18 - tmp86
    f0_left8 = quick_reciprocal(0.16666666666666666*(bf_node_18*square(bf_node_18))*tf_node_18 + 0.08333333333333333*(tw_node_18*square(tw_node_18))*tmp87)
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    h_even_10 = 0.9863044145193489*h_local2 + h_term0
    bf_even_10 = 0.9863044145193489*bf_local2 + bf_term0
    tf_even_10 = 0.9863044145193489*tf_local2 + tf_term0
    tw_even_10 = 0.9863044145193489*tw_local2 + tw_term0
    tmp88 = 0.9931285991850949*h_local1
    h_node_19 = h_even_10 + tmp88
    tmp89 = 0.9931285991850949*bf_local1
    bf_node_19 = bf_even_10 + tmp89
    tmp90 = 0.9931285991850949*tf_local1
    tf_node_19 = tf_even_10 + tmp90
    tmp91 = 0.9931285991850949*tw_local1
    tw_node_19 = tmp91 + tw_even_10
    tmp92 = 2.0*tf_node_19
    tmp93 = h_node_19 - tmp92
    f0_right9 = quick_reciprocal(0.16666666666666666*(bf_node_19*square(bf_node_19))*tf_node_19 + 0.08333333333333333*(tw_node_19*square(tw_node_19))*tmp93)
    h_node_20 = h_even_10 - tmp88
    bf_node_20 = bf_even_10 - tmp89
    tf_node_20 = tf_even_10 - tmp90
    tw_node_20 = tw_even_10 - tmp91
    tmp94 = 2.0*tf_node_20
    tmp95 = h_node_20 - tmp94
    f0_left9 = quick_reciprocal(0.16666666666666666*(bf_node_20*square(bf_node_20))*tf_node_20 + 0.08333333333333333*(tw_node_20*square(tw_node_20))*tmp95)
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = quick_reciprocal(bf_node*tmp20 + tmp21*tw_node)
    f1_left0 = quick_reciprocal(bf_node_2*tmp22 + tmp23*tw_node_2)
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = quick_reciprocal(bf_node_3*tmp28 + tmp29*tw_node_3)
    f1_left1 = quick_reciprocal(bf_node_4*tmp30 + tmp31*tw_node_4)
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = quick_reciprocal(bf_node_5*tmp36 + tmp37*tw_node_5)
    f1_left2 = quick_reciprocal(bf_node_6*tmp38 + tmp39*tw_node_6)
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = quick_reciprocal(bf_node_7*tmp44 + tmp45*tw_node_7)
    f1_left3 = quick_reciprocal(bf_node_8*tmp46 + tmp47*tw_node_8)
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = quick_reciprocal(bf_node_9*tmp52 + tmp53*tw_node_9)
    f1_left4 = quick_reciprocal(bf_node_10*tmp54 + tmp55*tw_node_10)
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = quick_reciprocal(bf_node_11*tmp60 + tmp61*tw_node_11)
    f1_left5 = quick_reciprocal(bf_node_12*tmp62 + tmp63*tw_node_12)
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = quick_reciprocal(bf_node_13*tmp68 + tmp69*tw_node_13)
    f1_left6 = quick_reciprocal(bf_node_14*tmp70 + tmp71*tw_node_14)
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = quick_reciprocal(bf_node_15*tmp76 + tmp77*tw_node_15)
    f1_left7 = quick_reciprocal(bf_node_16*tmp78 + tmp79*tw_node_16)
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = quick_reciprocal(bf_node_17*tmp84 + tmp85*tw_node_17)
    f1_left8 = quick_reciprocal(bf_node_18*tmp86 + tmp87*tw_node_18)
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = quick_reciprocal(bf_node_19*tmp92 + tmp93*tw_node_19)
    f1_left9 = quick_reciprocal(bf_node_20*tmp94 + tmp95*tw_node_20)
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0))
    accepted_end = choose(retry, x, piece_end)
    tmp96 = -accepted_end
    tmp97 = -0.5*x - 0.5*tmp96
    half = stretch*tmp97
    bending_scale = quick_reciprocal(E)*half
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    f0_moment5 = 0.01701710232898165*f0_odd9 + 0.03464465569604299*f0_odd6 + 0.023602748430652642*f0_odd5 + 0.03379584119540881*f0_odd8 + 0.004582342693857537*f0_odd3 + 0.039591885318268016*f0_odd7 + 4.009135212751787e-07*f0_odd0 + 0.0010356978047314795*f0_odd2 + 9.147952627234865e-05*f0_odd1 + 0.012304564182204951*f0_odd4
    f0_moment6 = 0.03257824217111654*f0_even8 + 0.017615484233948316*f0_even5 + 0.03611708086670229*f0_even7 + 0.00038704657569734753*f0_even2 + 0.02907091857748698*f0_even6 + 0.0078263633378271*f0_even4 + 3.068051705856979e-08*f0_even0 + 0.016900170998170965*f0_even9 + 0.0023409676739222767*f0_even3 + 2.083774175398142e-05*f0_even1
    f0_moment7 = 0.013146997931541378*f0_odd5 + 0.03294724461454306*f0_odd7 + 0.031404510893017816*f0_odd8 + 0.016784043149402097*f0_odd9 + 4.746542741300454e-06*f0_odd1 + 0.02439390116483116*f0_odd6 + 0.0001446416619545523*f0_odd2 + 0.001195923137240475*f0_odd3 + 2.347873237069267e-09*f0_odd0 + 0.004977987207727981*f0_odd4
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    f1_moment3 = 0.036369261918969345*f1_odd8 + 0.01725339771218049*f1_odd9 + 6.845840269549495e-05*f1_odd0 + 0.017557871329758647*f1_odd3 + 0.04237391200497143*f1_odd5 + 0.047576584973754596*f1_odd7 + 0.04920296102649523*f1_odd6 + 0.0017630735006761008*f1_odd1 + 0.007416051006539514*f1_odd2 + 0.030414360944712636*f1_odd4
    f1_moment4 = 5.238883400642265e-06*f1_even0 + 0.043400998791683645*f1_even7 + 0.00040160319797678535*f1_even1 + 0.01713484270108113*f1_even9 + 0.04128703966123933*f1_even6 + 0.031625002530845*f1_even5 + 0.03505894750570412*f1_even8 + 0.008969737086872183*f1_even3 + 0.019345166225829238*f1_even4 + 0.0027714234153679317*f1_even2
    f1_moment5 = 0.01701710232898165*f1_odd9 + 0.03464465569604299*f1_odd6 + 0.023602748430652642*f1_odd5 + 0.03379584119540881*f1_odd8 + 0.004582342693857537*f1_odd3 + 0.039591885318268016*f1_odd7 + 4.009135212751787e-07*f1_odd0 + 0.0010356978047314795*f1_odd2 + 9.147952627234865e-05*f1_odd1 + 0.012304564182204951*f1_odd4
    ahead_end_2 = choose(tmp1, (segment_end + tmp96)*per_span, 1.0)
    width = per_span*tmp97
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp98 = behind_origin*tmp3
    h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp98
    h_term1_2 = ahead_origin*tmp3 + tmp5 - tmp98
    tmp99 = behind_origin*tmp6
    bf_term0_2 = bf_end*behind_origin + bf_start*ahead_origin + ahead_origin*tmp99
    bf_term1_2 = ahead_origin*tmp6 + tmp8 - tmp99
    tmp100 = behind_origin*tmp9
    tf_term0_2 = tf_end*behind_origin + tf_start*ahead_origin + ahead_origin*tmp100
    tf_term1_2 = ahead_origin*tmp9 + tmp11 - tmp100
    tmp101 = behind_origin*tmp12
    tw_term0_2 = tw_end*behind_origin + tw_start*ahead_origin + ahead_origin*tmp101
    tw_term1_2 = ahead_origin*tmp12 + tmp14 - tmp101
    tmp102 = bending_scale*half
    tmp103 = square(half)*bending_scale
    tmp104 = (half*square(half))*bending_scale
    tmp105 = square(square(half))*bending_scale
    tmp106 = (half*square(square(half)))*bending_scale
    tmp107 = 2.0*tf_term0_2
    tmp108 = h_term0_2 - tmp107
    tmp109 = 2.0*tf_term1_2
    tmp110 = per_span*tmp109
    tmp111 = per_span*tw_term1_2
    tmp112 = per_span*h_term1_2 - tmp110
    tmp113 = square(per_span)
    tmp115 = tmp113*tw_term2
    tmp114 = tf_term2*tmp113
    tmp116 = h_term2*tmp113 - 2.0*tmp114
    tmp117 = (per_span*square(per_span))
    tmp118 = 2.0*tf_term2
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = f0_moment1*tmp102
    state["bending_2"] = f0_moment2*tmp103
    state["bending_3"] = f0_moment3*tmp104
    state["bending_4"] = f0_moment4*tmp105
    state["bending_5"] = f0_moment5*tmp106
    state["bending_6"] = square((half*square(half)))*bending_scale*f0_moment6
    state["bending_7"] = (half*square((half*square(half))))*bending_scale*f0_moment7
    state["shear_0"] = 0.0
    state["shear_1"] = 0.0
    state["shear_2"] = 0.0
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = bending_scale*f1_moment0
    state["axial_1"] = f1_moment1*tmp102
    state["axial_2"] = f1_moment2*tmp103
    state["axial_3"] = f1_moment3*tmp104
    state["axial_4"] = f1_moment4*tmp105
    state["axial_5"] = f1_moment5*tmp106
    state["thermal_0"] = 0.0
    state["thermal_1"] = 0.0
    state["section_area_0"] = bf_term0_2*tmp107 + tmp108*tw_term0_2
    state["section_area_1"] = bf_term0_2*tmp110 + tmp108*tmp111 + tmp112*tw_term0_2 + per_span*bf_term1_2*tmp107
    state["section_area_2"] = tmp108*tmp115 + tmp111*tmp112 + tmp116*tw_term0_2 + 2.0*bf_term0_2*tmp114 + bf_term1_2*tmp109*tmp113 + bf_term2*tmp107*tmp113
    state["section_area_3"] = tmp111*tmp116 + tmp112*tmp115 + bf_term1_2*tmp117*tmp118 + bf_term2*tmp109*tmp117
    state["section_area_4"] = tmp115*tmp116 + square(square(per_span))*bf_term2*tmp118
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def i_shape_minor_general_sample(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """The section at a point. (21 additions, 37 multiplications, 0 divisions)"""
    length = state["length"]
    next_joint = state["next_joint"]
    per_span = state["per_span"]
    probe = state["probe"]
    sampled_EA = state["sampled_EA"]
    sampled_EI = state["sampled_EI"]
    sampled_GAs = state["sampled_GAs"]
    sampled_area = state["sampled_area"]
    sampled_depth = state["sampled_depth"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stop = state["stop"]
    at = lesser(greater(stop, segment_start), segment_end)
    tmp0 = -at
    behind_stop = (-segment_start - tmp0)*per_span
    ahead_stop = choose((per_span > 0.0), (segment_end + tmp0)*per_span, 1.0)
    h_bulge = h_mid - 0.5*h_end - 0.5*h_start
    tmp1 = 4.0*ahead_stop*behind_stop
    h_here = h_end*behind_stop + h_start*ahead_stop + h_bulge*tmp1
    bf_bulge = bf_mid - 0.5*bf_end - 0.5*bf_start
    bf_here = bf_end*behind_stop + bf_start*ahead_stop + bf_bulge*tmp1
    tf_bulge = tf_mid - 0.5*tf_end - 0.5*tf_start
    tf_here = tf_end*behind_stop + tf_start*ahead_stop + tf_bulge*tmp1
    tw_bulge = tw_mid - 0.5*tw_end - 0.5*tw_start
    tw_here = tw_end*behind_stop + tw_start*ahead_stop + tmp1*tw_bulge
    here = (probe >= segment_start) & (probe < segment_end)
    tmp2 = 2.0*tf_here
    tmp3 = h_here - tmp2
    tmp4 = bf_here*tmp2 + tmp3*tw_here
    state["sampled_EI"] = choose(here, E*(0.16666666666666666*(bf_here*square(bf_here))*tf_here + 0.08333333333333333*(tw_here*square(tw_here))*tmp3), sampled_EI)
    state["sampled_EA"] = choose(here, E*tmp4, sampled_EA)
    state["sampled_GAs"] = choose(here, math.inf, sampled_GAs)
    state["sampled_area"] = choose(here, tmp4, sampled_area)
    state["sampled_depth"] = choose(here, 0.0, sampled_depth)
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def circle_constant_enter(state, L, E, d_start, d_mid, d_end, G):
    """Checks the segment. (0 additions, 0 multiplications, 0 divisions)"""
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_start >= 1e-15) & (d_start <= 1000000000000000.0), 59)
    require((G >= 1e-40), 11)


@_kernel
def circle_constant_full(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 31 multiplications, 3 divisions)"""
    piece_end = state["piece_end"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    tmp0 = reciprocal(d_start)
    tmp1 = 0.3183098861837907*half
    tmp2 = reciprocal(E)*tmp1
    bending_scale = 64.0*square(square(tmp0))*tmp2
    tmp3 = square(tmp0)
    shear_scale = 4.444444444444445*reciprocal(G)*tmp1*tmp3
    axial_scale = 4.0*tmp2*tmp3
    thermal_scale = half*tmp0
    tmp4 = 0.6666666666666666*square(half)
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = bending_scale*tmp4
    state["bending_3"] = 0.0
    state["bending_4"] = 0.4*square(square(half))*bending_scale
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["shear_2"] = shear_scale*tmp4
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = 2.0*axial_scale
    state["axial_1"] = 0.0
    state["axial_2"] = axial_scale*tmp4
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = 2.0*thermal_scale
    state["thermal_1"] = 0.0
    state["section_area_0"] = 0.7853981633974483*square(d_start)
    state["section_area_1"] = 0.0
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def circle_constant_transverse(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 26 multiplications, 3 divisions)"""
    piece_end = state["piece_end"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    tmp0 = reciprocal(d_start)
    tmp1 = 0.3183098861837907*half
    tmp2 = reciprocal(E)*tmp1
    bending_scale = 64.0*square(square(tmp0))*tmp2
    tmp3 = square(tmp0)
    shear_scale = 4.444444444444445*reciprocal(G)*tmp1*tmp3
    axial_scale = 4.0*tmp2*tmp3
    tmp4 = 0.6666666666666666*square(half)
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = bending_scale*tmp4
    state["bending_3"] = 0.0
    state["bending_4"] = 0.4*square(square(half))*bending_scale
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["shear_2"] = shear_scale*tmp4
    state["axial_0"] = 2.0*axial_scale
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def circle_linear_d_enter(state, L, E, d_start, d_mid, d_end, G):
    """Checks the segment. (0 additions, 0 multiplications, 0 divisions)"""
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_end >= 1e-15) & (d_start >= 1e-15) & (d_end <= 1000000000000000.0) & (d_start <= 1000000000000000.0), 60)
    require((lesser(d_start, d_end) >= 0.0009990009990009992*greater(d_start, d_end)), 61)
    require((G >= 1e-40), 11)


@_kernel
def circle_linear_d_full(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by closed form. (26 additions, 110 multiplications, 4 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, 1.0)
    d_near = d_end*behind_x + d_start*ahead_x
    behind_end = (piece_end - segment_start)*per_span
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    d_far = d_end*behind_end + d_start*ahead_end
    mean_d = 0.5*d_far + 0.5*d_near
    tmp2 = reciprocal(mean_d)
    tau_d = 0.5*(d_far - d_near)*tmp2
    tmp3 = square(tmp2)
    u_d = d_far*d_near*tmp3
    T_d_3 = atanh_tail_3(u_d)
    tmp4 = square(tau_d)
    T_d_2 = 0.2 + T_d_3*tmp4
    T_d_1 = 0.3333333333333333 + T_d_2*tmp4
    T_d_0 = 1.0 + T_d_1*tmp4
    tmp5 = 0.5*piece_end + 0.5*tmp0
    half = stretch*tmp5
    tmp6 = 0.3183098861837907*half
    tmp7 = reciprocal(E)*tmp6
    bending_scale = 64.0*tmp7
    tmp8 = reciprocal(u_d)
    J04_d = 0.6666666666666666*(tmp8*square(tmp8))*(4.0 - u_d)
    J14_d = -0.6666666666666666*square(tmp8)*tau_d
    J24_d = 0.6666666666666666*tmp8
    tmp9 = 2.0*tau_d
    J34_d = T_d_2*tmp9
    J44_d = 2.0 - 8.0*T_d_2*u_d
    tmp10 = square(u_d)
    J54_d = (1.0 + 10.0*T_d_3*tmp10 - 2.0*u_d)*tmp9
    shear_scale = 4.444444444444445*reciprocal(G)*tmp6
    J02_d = 2.0*tmp8
    J12_d = T_d_1*tmp9
    tmp11 = T_d_1*u_d
    J22_d = 2.0 - 4.0*tmp11
    J32_d = (1.0 + 3.0*T_d_2*tmp10 - u_d)*tmp9
    axial_scale = 4.0*tmp7
    J01_d = 2.0*T_d_0
    J11_d = (1.0 - tmp11)*tmp9
    width = per_span*tmp5
    tmp12 = 1.0 - tau_d
    behind_origin = tmp12*width + behind_x
    ahead_origin = (1.0 + tau_d)*width + ahead_end
    d_term0 = d_end*behind_origin + d_start*ahead_origin
    d_term1 = d_end - d_start
    tmp13 = square(square(tmp2))*bending_scale
    tmp14 = square(half)
    tmp15 = (half*square(half))
    tmp16 = J02_d*tmp3
    tmp17 = shear_scale*tmp3
    tmp18 = J12_d*half
    tmp19 = J22_d*tmp14
    tmp20 = J32_d*tmp15
    tmp21 = axial_scale*tmp3
    tmp22 = 0.7853981633974483
    state["bending_0"] = J04_d*tmp13
    state["bending_1"] = J14_d*half*tmp13
    state["bending_2"] = J24_d*tmp13*tmp14
    state["bending_3"] = J34_d*tmp13*tmp15
    state["bending_4"] = square(square(half))*J44_d*tmp13
    state["bending_5"] = (half*square(square(half)))*J54_d*tmp13
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = shear_scale*tmp16
    state["shear_1"] = tmp17*tmp18
    state["shear_2"] = tmp17*tmp19
    state["shear_3"] = tmp17*tmp20
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = axial_scale*tmp16
    state["axial_1"] = tmp18*tmp21
    state["axial_2"] = tmp19*tmp21
    state["axial_3"] = tmp20*tmp21
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = J01_d*half*tmp2
    state["thermal_1"] = J11_d*tmp14*tmp2
    state["section_area_0"] = square(d_term0)*tmp22
    state["section_area_1"] = 1.5707963267948966*per_span*d_term0*d_term1
    state["section_area_2"] = square(per_span)*square(d_term1)*tmp22
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half*tmp12


@_kernel
def circle_linear_d_transverse(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by closed form. (14 additions, 68 multiplications, 4 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, 1.0)
    d_near = d_end*behind_x + d_start*ahead_x
    behind_end = (piece_end - segment_start)*per_span
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    d_far = d_end*behind_end + d_start*ahead_end
    mean_d = 0.5*d_far + 0.5*d_near
    tmp2 = reciprocal(mean_d)
    tau_d = 0.5*(d_far - d_near)*tmp2
    tmp3 = square(tmp2)
    u_d = d_far*d_near*tmp3
    T_d_2 = atanh_tail_2(u_d)
    T_d_1 = 0.3333333333333333 + square(tau_d)*T_d_2
    half = 0.5*(piece_end + tmp0)*stretch
    tmp4 = 0.3183098861837907*half
    tmp5 = reciprocal(E)*tmp4
    bending_scale = 64.0*tmp5
    tmp6 = reciprocal(u_d)
    J04_d = 0.6666666666666666*(tmp6*square(tmp6))*(4.0 - u_d)
    J14_d = -0.6666666666666666*square(tmp6)*tau_d
    J24_d = 0.6666666666666666*tmp6
    tmp7 = 2.0*tau_d
    J34_d = T_d_2*tmp7
    J44_d = 2.0 - 8.0*T_d_2*u_d
    shear_scale = 4.444444444444445*reciprocal(G)*tmp4
    J02_d = 2.0*tmp6
    J12_d = T_d_1*tmp7
    J22_d = 2.0 - 4.0*T_d_1*u_d
    axial_scale = 4.0*tmp5
    tmp8 = square(square(tmp2))*bending_scale
    tmp9 = square(half)
    tmp10 = J02_d*tmp3
    tmp11 = shear_scale*tmp3
    state["bending_0"] = J04_d*tmp8
    state["bending_1"] = J14_d*half*tmp8
    state["bending_2"] = J24_d*tmp8*tmp9
    state["bending_3"] = (half*square(half))*J34_d*tmp8
    state["bending_4"] = square(square(half))*J44_d*tmp8
    state["shear_0"] = shear_scale*tmp10
    state["shear_1"] = J12_d*half*tmp11
    state["shear_2"] = J22_d*tmp11*tmp9
    state["axial_0"] = axial_scale*tmp10
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_d)*half


@_kernel
def circle_general_enter(state, L, E, d_start, d_mid, d_end, G):
    """Checks the segment. (5 additions, 4 multiplications, 0 divisions)"""
    tmp0 = 0.5*d_end + 0.5*d_start - 2.0*d_mid
    control = -tmp0
    least = 0.0009990009990009992*greater(greater(d_start, d_end), d_mid)
    margin = d_start - least
    margin_2 = d_end - least
    control_2 = -least - tmp0
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_end >= 1e-15) & (d_mid >= 1e-15) & (d_start >= 1e-15) & (d_end <= 1000000000000000.0) & (d_mid <= 1000000000000000.0) & (d_start <= 1000000000000000.0), 60)
    require((d_end > 0.0) & (d_start > 0.0) & ((control >= 0.0) | (d_end*d_start > square(control))), 62)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 61)
    require((G >= 1e-40), 11)


@_kernel
def circle_general_full(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (312 additions, 407 multiplications, 22 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp2 = 0.5*tried
    width_tried = per_span*tmp2
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    d_bulge = d_mid - 0.5*d_end - 0.5*d_start
    tmp3 = 4.0*d_bulge
    tmp4 = behind_mid*tmp3
    d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp4
    tmp5 = d_end - d_start
    d_term1 = ahead_mid*tmp3 + tmp5 - tmp4
    d_term2 = -tmp3
    d_local1 = d_term1*width_tried
    d_local2 = square(width_tried)*d_term2
    d_even = 0.005856308436795614*d_local2 + d_term0
    tmp6 = 0.07652652113349734*d_local1
    d_node = d_even + tmp6
    tmp7 = quick_reciprocal(d_node)
    f0_right0 = square(square(tmp7))
    d_node_2 = d_even - tmp6
    tmp8 = quick_reciprocal(d_node_2)
    f0_left0 = square(square(tmp8))
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    d_even_2 = 0.05188639398032369*d_local2 + d_term0
    tmp9 = 0.22778585114164507*d_local1
    d_node_3 = d_even_2 + tmp9
    tmp10 = quick_reciprocal(d_node_3)
    f0_right1 = square(square(tmp10))
    d_node_4 = d_even_2 - tmp9
    tmp11 = quick_reciprocal(d_node_4)
    f0_left1 = square(square(tmp11))
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    d_even_3 = 0.13965624074297703*d_local2 + d_term0
    tmp12 = 0.37370608871541955*d_local1
    d_node_5 = d_even_3 + tmp12
    tmp13 = quick_reciprocal(d_node_5)
    f0_right2 = square(square(tmp13))
    d_node_6 = d_even_3 - tmp12
    tmp14 = quick_reciprocal(d_node_6)
    f0_left2 = square(square(tmp14))
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    d_even_4 = 0.2609850936822264*d_local2 + d_term0
    tmp15 = 0.5108670019508271*d_local1
    d_node_7 = d_even_4 + tmp15
    tmp16 = quick_reciprocal(d_node_7)
    f0_right3 = square(square(tmp16))
    d_node_8 = d_even_4 - tmp15
    tmp17 = quick_reciprocal(d_node_8)
    f0_left3 = square(square(tmp17))
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    d_even_5 = 0.4045642847657475*d_local2 + d_term0
    tmp18 = 0.636053680726515*d_local1
    d_node_9 = d_even_5 + tmp18
    tmp19 = quick_reciprocal(d_node_9)
    f0_right4 = square(square(tmp19))
    d_node_10 = d_even_5 - tmp18
    tmp20 = quick_reciprocal(d_node_10)
    f0_left4 = square(square(tmp20))
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    d_even_6 = 0.5570113146004433*d_local2 + d_term0
    tmp21 = 0.7463319064601508*d_local1
    d_node_11 = d_even_6 + tmp21
    tmp22 = quick_reciprocal(d_node_11)
    f0_right5 = square(square(tmp22))
    d_node_12 = d_even_6 - tmp21
    tmp23 = quick_reciprocal(d_node_12)
    f0_left5 = square(square(tmp23))
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    d_even_7 = 0.7041172924000904*d_local2 + d_term0
    tmp24 = 0.8391169718222188*d_local1
    d_node_13 = d_even_7 + tmp24
    tmp25 = quick_reciprocal(d_node_13)
    f0_right6 = square(square(tmp25))
    d_node_14 = d_even_7 - tmp24
    tmp26 = quick_reciprocal(d_node_14)
    f0_left6 = square(square(tmp26))
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    d_even_8 = 0.8321716520870235*d_local2 + d_term0
    tmp27 = 0.912234428251326*d_local1
    d_node_15 = d_even_8 + tmp27
    tmp28 = quick_reciprocal(d_node_15)
    f0_right7 = square(square(tmp28))
    d_node_16 = d_even_8 - tmp27
    tmp29 = quick_reciprocal(d_node_16)
    f0_left7 = square(square(tmp29))
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    d_even_9 = 0.9292418765798955*d_local2 + d_term0
    tmp30 = 0.9639719272779138*d_local1
    d_node_17 = d_even_9 + tmp30
    tmp31 = quick_reciprocal(d_node_17)
    f0_right8 = square(square(tmp31))
    d_node_18 = d_even_9 - tmp30
    tmp32 = quick_reciprocal(d_node_18)
    f0_left8 = square(square(tmp32))
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    d_even_10 = 0.9863044145193489*d_local2 + d_term0
    tmp33 = 0.9931285991850949*d_local1
    d_node_19 = d_even_10 + tmp33
    tmp34 = quick_reciprocal(d_node_19)
    f0_right9 = square(square(tmp34))
    d_node_20 = d_even_10 - tmp33
    tmp35 = quick_reciprocal(d_node_20)
    f0_left9 = square(square(tmp35))
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = square(tmp7)
    f1_left0 = square(tmp8)
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = square(tmp10)
    f1_left1 = square(tmp11)
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = square(tmp13)
    f1_left2 = square(tmp14)
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = square(tmp16)
    f1_left3 = square(tmp17)
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = square(tmp19)
    f1_left4 = square(tmp20)
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = square(tmp22)
    f1_left5 = square(tmp23)
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = square(tmp25)
    f1_left6 = square(tmp26)
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = square(tmp28)
    f1_left7 = square(tmp29)
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = square(tmp31)
    f1_left8 = square(tmp32)
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = square(tmp34)
    f1_left9 = square(tmp35)
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f2_right0 = tmp7
    f2_left0 = tmp8
    f2_even0 = f2_left0 + f2_right0
    f2_odd0 = f2_right0 - f2_left0
    f2_right1 = tmp10
    f2_left1 = tmp11
    f2_even1 = f2_left1 + f2_right1
    f2_odd1 = f2_right1 - f2_left1
    f2_right2 = tmp13
    f2_left2 = tmp14
    f2_even2 = f2_left2 + f2_right2
    f2_odd2 = f2_right2 - f2_left2
    f2_right3 = tmp16
    f2_left3 = tmp17
    f2_even3 = f2_left3 + f2_right3
    f2_odd3 = f2_right3 - f2_left3
    f2_right4 = tmp19
    f2_left4 = tmp20
    f2_even4 = f2_left4 + f2_right4
    f2_odd4 = f2_right4 - f2_left4
    f2_right5 = tmp22
    f2_left5 = tmp23
    f2_even5 = f2_left5 + f2_right5
    f2_odd5 = f2_right5 - f2_left5
    f2_right6 = tmp25
    f2_left6 = tmp26
    f2_even6 = f2_left6 + f2_right6
    f2_odd6 = f2_right6 - f2_left6
    f2_right7 = tmp28
    f2_left7 = tmp29
    f2_even7 = f2_left7 + f2_right7
    f2_odd7 = f2_right7 - f2_left7
    f2_right8 = tmp31
    f2_left8 = tmp32
    f2_even8 = f2_left8 + f2_right8
    f2_odd8 = f2_right8 - f2_left8
    f2_right9 = tmp34
    f2_left9 = tmp35
    f2_even9 = f2_left9 + f2_right9
    f2_odd9 = f2_right9 - f2_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    f2_legendre18 = 0.08283666506667865*f2_even9 + 0.46004441062588863*f2_even1 + 0.8516817184994455*f2_even5 + 0.5024279548484706*f2_even7 + 0.8558671090611757*f2_even3 - 0.1601510197053275*f2_even0 - 0.2774731317912958*f2_even8 - 0.7017057024963389*f2_even2 - 0.7073622704303778*f2_even6 - 0.906165733678319*f2_even4
    f2_legendre19 = 0.2828259232401669*f2_odd7 + 0.8603008700823492*f2_odd3 + 1.0371101650464325*f2_odd1 + 0.58599942984647*f2_odd5 + 0.042832063200109585*f2_odd9 - 0.432883730175056*f2_odd6 - 0.9642212734076209*f2_odd2 - 1.0746563623111902*f2_odd0 - 0.1478115687602048*f2_odd8 - 0.7315866000416753*f2_odd4
    f2_moment0 = 0.14917298647260374*f2_even1 + 0.15275338713072584*f2_even0 + 0.13168863844917664*f2_even3 + 0.06267204833410907*f2_even7 + 0.017614007139152118*f2_even9 + 0.14209610931838204*f2_even2 + 0.04060142980038694*f2_even8 + 0.08327674157670475*f2_even6 + 0.10193011981724044*f2_even5 + 0.11819453196151841*f2_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0) | (magnitude(f2_legendre18) + magnitude(f2_legendre19) > 3e-07*f2_moment0))
    accepted_end = choose(retry, x, piece_end)
    tmp36 = -accepted_end
    tmp37 = -0.5*x - 0.5*tmp36
    half = stretch*tmp37
    tmp38 = 0.3183098861837907*half
    tmp39 = quick_reciprocal(E)*tmp38
    bending_scale = 64.0*tmp39
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    f0_moment5 = 0.01701710232898165*f0_odd9 + 0.03464465569604299*f0_odd6 + 0.023602748430652642*f0_odd5 + 0.03379584119540881*f0_odd8 + 0.004582342693857537*f0_odd3 + 0.039591885318268016*f0_odd7 + 4.009135212751787e-07*f0_odd0 + 0.0010356978047314795*f0_odd2 + 9.147952627234865e-05*f0_odd1 + 0.012304564182204951*f0_odd4
    f0_moment6 = 0.03257824217111654*f0_even8 + 0.017615484233948316*f0_even5 + 0.03611708086670229*f0_even7 + 0.00038704657569734753*f0_even2 + 0.02907091857748698*f0_even6 + 0.0078263633378271*f0_even4 + 3.068051705856979e-08*f0_even0 + 0.016900170998170965*f0_even9 + 0.0023409676739222767*f0_even3 + 2.083774175398142e-05*f0_even1
    f0_moment7 = 0.013146997931541378*f0_odd5 + 0.03294724461454306*f0_odd7 + 0.031404510893017816*f0_odd8 + 0.016784043149402097*f0_odd9 + 4.746542741300454e-06*f0_odd1 + 0.02439390116483116*f0_odd6 + 0.0001446416619545523*f0_odd2 + 0.001195923137240475*f0_odd3 + 2.347873237069267e-09*f0_odd0 + 0.004977987207727981*f0_odd4
    shear_scale = 4.444444444444445*quick_reciprocal(G)*tmp38
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    f1_moment3 = 0.036369261918969345*f1_odd8 + 0.01725339771218049*f1_odd9 + 6.845840269549495e-05*f1_odd0 + 0.017557871329758647*f1_odd3 + 0.04237391200497143*f1_odd5 + 0.047576584973754596*f1_odd7 + 0.04920296102649523*f1_odd6 + 0.0017630735006761008*f1_odd1 + 0.007416051006539514*f1_odd2 + 0.030414360944712636*f1_odd4
    f1_moment4 = 5.238883400642265e-06*f1_even0 + 0.043400998791683645*f1_even7 + 0.00040160319797678535*f1_even1 + 0.01713484270108113*f1_even9 + 0.04128703966123933*f1_even6 + 0.031625002530845*f1_even5 + 0.03505894750570412*f1_even8 + 0.008969737086872183*f1_even3 + 0.019345166225829238*f1_even4 + 0.0027714234153679317*f1_even2
    f1_moment5 = 0.01701710232898165*f1_odd9 + 0.03464465569604299*f1_odd6 + 0.023602748430652642*f1_odd5 + 0.03379584119540881*f1_odd8 + 0.004582342693857537*f1_odd3 + 0.039591885318268016*f1_odd7 + 4.009135212751787e-07*f1_odd0 + 0.0010356978047314795*f1_odd2 + 9.147952627234865e-05*f1_odd1 + 0.012304564182204951*f1_odd4
    axial_scale = 4.0*tmp39
    f2_moment1 = 0.01168968530847279*f2_odd0 + 0.06987892721506596*f2_odd6 + 0.0751780670958715*f2_odd4 + 0.039138638534917926*f2_odd8 + 0.07607370064891265*f2_odd5 + 0.06727537991551728*f2_odd3 + 0.03397949569100315*f2_odd1 + 0.017492974236142406*f2_odd9 + 0.05310218123505124*f2_odd2 + 0.057171600179405445*f2_odd7
    ahead_end_2 = choose(tmp1, (segment_end + tmp36)*per_span, 1.0)
    width = per_span*tmp37
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp40 = behind_origin*tmp3
    d_term0_2 = d_end*behind_origin + d_start*ahead_origin + ahead_origin*tmp40
    d_term1_2 = ahead_origin*tmp3 + tmp5 - tmp40
    tmp41 = square(half)
    tmp42 = (half*square(half))
    tmp43 = square(square(half))
    tmp44 = (half*square(square(half)))
    tmp45 = f1_moment1*half
    tmp46 = f1_moment2*tmp41
    tmp47 = f1_moment3*tmp42
    tmp48 = f1_moment4*tmp43
    tmp49 = f1_moment5*tmp44
    tmp50 = 0.7853981633974483
    tmp51 = 1.5707963267948966*d_term0_2
    tmp52 = square(per_span)
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = bending_scale*f0_moment2*tmp41
    state["bending_3"] = bending_scale*f0_moment3*tmp42
    state["bending_4"] = bending_scale*f0_moment4*tmp43
    state["bending_5"] = bending_scale*f0_moment5*tmp44
    state["bending_6"] = square((half*square(half)))*bending_scale*f0_moment6
    state["bending_7"] = (half*square((half*square(half))))*bending_scale*f0_moment7
    state["shear_0"] = f1_moment0*shear_scale
    state["shear_1"] = shear_scale*tmp45
    state["shear_2"] = shear_scale*tmp46
    state["shear_3"] = shear_scale*tmp47
    state["shear_4"] = shear_scale*tmp48
    state["shear_5"] = shear_scale*tmp49
    state["axial_0"] = axial_scale*f1_moment0
    state["axial_1"] = axial_scale*tmp45
    state["axial_2"] = axial_scale*tmp46
    state["axial_3"] = axial_scale*tmp47
    state["axial_4"] = axial_scale*tmp48
    state["axial_5"] = axial_scale*tmp49
    state["thermal_0"] = f2_moment0*half
    state["thermal_1"] = f2_moment1*tmp41
    state["section_area_0"] = square(d_term0_2)*tmp50
    state["section_area_1"] = per_span*d_term1_2*tmp51
    state["section_area_2"] = square(d_term1_2)*tmp50*tmp52 + d_term2*tmp51*tmp52
    state["section_area_3"] = 1.5707963267948966*(per_span*square(per_span))*d_term1_2*d_term2
    state["section_area_4"] = square(square(per_span))*square(d_term2)*tmp50
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def circle_general_transverse(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (193 additions, 248 multiplications, 22 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    ahead_end = choose((per_span > 0.0), (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp1 = 0.5*tried
    width_tried = per_span*tmp1
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    d_bulge = d_mid - 0.5*d_end - 0.5*d_start
    tmp2 = 4.0*d_bulge
    tmp3 = behind_mid*tmp2
    d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp3
    d_term1 = d_end + ahead_mid*tmp2 - d_start - tmp3
    d_term2 = -tmp2
    d_local1 = d_term1*width_tried
    d_local2 = square(width_tried)*d_term2
    d_even = 0.005856308436795614*d_local2 + d_term0
    tmp4 = 0.07652652113349734*d_local1
    d_node = d_even + tmp4
    tmp5 = quick_reciprocal(d_node)
    f0_right0 = square(square(tmp5))
    d_node_2 = d_even - tmp4
    tmp6 = quick_reciprocal(d_node_2)
    f0_left0 = square(square(tmp6))
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    d_even_2 = 0.05188639398032369*d_local2 + d_term0
    tmp7 = 0.22778585114164507*d_local1
    d_node_3 = d_even_2 + tmp7
    tmp8 = quick_reciprocal(d_node_3)
    f0_right1 = square(square(tmp8))
    d_node_4 = d_even_2 - tmp7
    tmp9 = quick_reciprocal(d_node_4)
    f0_left1 = square(square(tmp9))
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    d_even_3 = 0.13965624074297703*d_local2 + d_term0
    tmp10 = 0.37370608871541955*d_local1
    d_node_5 = d_even_3 + tmp10
    tmp11 = quick_reciprocal(d_node_5)
    f0_right2 = square(square(tmp11))
    d_node_6 = d_even_3 - tmp10
    tmp12 = quick_reciprocal(d_node_6)
    f0_left2 = square(square(tmp12))
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    d_even_4 = 0.2609850936822264*d_local2 + d_term0
    tmp13 = 0.5108670019508271*d_local1
    d_node_7 = d_even_4 + tmp13
    tmp14 = quick_reciprocal(d_node_7)
    f0_right3 = square(square(tmp14))
    d_node_8 = d_even_4 - tmp13
    tmp15 = quick_reciprocal(d_node_8)
    f0_left3 = square(square(tmp15))
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    d_even_5 = 0.4045642847657475*d_local2 + d_term0
    tmp16 = 0.636053680726515*d_local1
    d_node_9 = d_even_5 + tmp16
    tmp17 = quick_reciprocal(d_node_9)
    f0_right4 = square(square(tmp17))
    d_node_10 = d_even_5 - tmp16
    tmp18 = quick_reciprocal(d_node_10)
    f0_left4 = square(square(tmp18))
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    d_even_6 = 0.5570113146004433*d_local2 + d_term0
    tmp19 = 0.7463319064601508*d_local1
    d_node_11 = d_even_6 + tmp19
    tmp20 = quick_reciprocal(d_node_11)
    f0_right5 = square(square(tmp20))
    d_node_12 = d_even_6 - tmp19
    tmp21 = quick_reciprocal(d_node_12)
    f0_left5 = square(square(tmp21))
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    d_even_7 = 0.7041172924000904*d_local2 + d_term0
    tmp22 = 0.8391169718222188*d_local1
    d_node_13 = d_even_7 + tmp22
    tmp23 = quick_reciprocal(d_node_13)
    f0_right6 = square(square(tmp23))
    d_node_14 = d_even_7 - tmp22
    tmp24 = quick_reciprocal(d_node_14)
    f0_left6 = square(square(tmp24))
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    d_even_8 = 0.8321716520870235*d_local2 + d_term0
    tmp25 = 0.912234428251326*d_local1
    d_node_15 = d_even_8 + tmp25
    tmp26 = quick_reciprocal(d_node_15)
    f0_right7 = square(square(tmp26))
    d_node_16 = d_even_8 - tmp25
    tmp27 = quick_reciprocal(d_node_16)
    f0_left7 = square(square(tmp27))
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    d_even_9 = 0.9292418765798955*d_local2 + d_term0
    tmp28 = 0.9639719272779138*d_local1
    d_node_17 = d_even_9 + tmp28
    tmp29 = quick_reciprocal(d_node_17)
    f0_right8 = square(square(tmp29))
    d_node_18 = d_even_9 - tmp28
    tmp30 = quick_reciprocal(d_node_18)
    f0_left8 = square(square(tmp30))
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    d_even_10 = 0.9863044145193489*d_local2 + d_term0
    tmp31 = 0.9931285991850949*d_local1
    d_node_19 = d_even_10 + tmp31
    tmp32 = quick_reciprocal(d_node_19)
    f0_right9 = square(square(tmp32))
    d_node_20 = d_even_10 - tmp31
    tmp33 = quick_reciprocal(d_node_20)
    f0_left9 = square(square(tmp33))
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = square(tmp5)
    f1_left0 = square(tmp6)
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = square(tmp8)
    f1_left1 = square(tmp9)
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = square(tmp11)
    f1_left2 = square(tmp12)
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = square(tmp14)
    f1_left3 = square(tmp15)
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = square(tmp17)
    f1_left4 = square(tmp18)
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = square(tmp20)
    f1_left5 = square(tmp21)
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = square(tmp23)
    f1_left6 = square(tmp24)
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = square(tmp26)
    f1_left7 = square(tmp27)
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = square(tmp29)
    f1_left8 = square(tmp30)
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = square(tmp32)
    f1_left9 = square(tmp33)
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    tmp34 = 0.3183098861837907*half
    tmp35 = quick_reciprocal(E)*tmp34
    bending_scale = 64.0*tmp35
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    shear_scale = 4.444444444444445*quick_reciprocal(G)*tmp34
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    axial_scale = 4.0*tmp35
    tmp36 = square(half)
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = bending_scale*f0_moment2*tmp36
    state["bending_3"] = (half*square(half))*bending_scale*f0_moment3
    state["bending_4"] = square(square(half))*bending_scale*f0_moment4
    state["shear_0"] = f1_moment0*shear_scale
    state["shear_1"] = f1_moment1*half*shear_scale
    state["shear_2"] = f1_moment2*shear_scale*tmp36
    state["axial_0"] = axial_scale*f1_moment0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def circle_general_sample(state, L, E, d_start, d_mid, d_end, G):
    """The section at a point. (6 additions, 19 multiplications, 0 divisions)"""
    length = state["length"]
    next_joint = state["next_joint"]
    per_span = state["per_span"]
    probe = state["probe"]
    sampled_EA = state["sampled_EA"]
    sampled_EI = state["sampled_EI"]
    sampled_GAs = state["sampled_GAs"]
    sampled_area = state["sampled_area"]
    sampled_depth = state["sampled_depth"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stop = state["stop"]
    at = lesser(greater(stop, segment_start), segment_end)
    tmp0 = -at
    behind_stop = (-segment_start - tmp0)*per_span
    ahead_stop = choose((per_span > 0.0), (segment_end + tmp0)*per_span, 1.0)
    d_bulge = d_mid - 0.5*d_end - 0.5*d_start
    d_here = d_end*behind_stop + d_start*ahead_stop + 4.0*ahead_stop*behind_stop*d_bulge
    here = (probe >= segment_start) & (probe < segment_end)
    tmp1 = 3.141592653589793*square(d_here)
    tmp2 = 0.25*tmp1
    state["sampled_EI"] = choose(here, 0.04908738521234052*E*square(square(d_here)), sampled_EI)
    state["sampled_EA"] = choose(here, E*tmp2, sampled_EA)
    state["sampled_GAs"] = choose(here, 0.225*G*tmp1, sampled_GAs)
    state["sampled_area"] = choose(here, tmp2, sampled_area)
    state["sampled_depth"] = choose(here, d_here, sampled_depth)
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def circle_general_hermite(state, L, E, d_start, d_mid, d_end, G):
    """Moments of EI and EA over a piece, by quadrature. (157 additions, 193 multiplications, 0 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    ahead_end = choose((per_span > 0.0), (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp1 = 0.5*tried
    width_tried = per_span*tmp1
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    d_bulge = d_mid - 0.5*d_end - 0.5*d_start
    tmp2 = 4.0*d_bulge
    tmp3 = behind_mid*tmp2
    d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp3
    d_term1 = d_end + ahead_mid*tmp2 - d_start - tmp3
    d_term2 = -tmp2
    d_local1 = d_term1*width_tried
    d_local2 = square(width_tried)*d_term2
    d_even = 0.005856308436795614*d_local2 + d_term0
    tmp4 = 0.07652652113349734*d_local1
    d_node = d_even + tmp4
    f0_right0 = square(square(d_node))
    d_node_2 = d_even - tmp4
    f0_left0 = square(square(d_node_2))
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    d_even_2 = 0.05188639398032369*d_local2 + d_term0
    tmp5 = 0.22778585114164507*d_local1
    d_node_3 = d_even_2 + tmp5
    f0_right1 = square(square(d_node_3))
    d_node_4 = d_even_2 - tmp5
    f0_left1 = square(square(d_node_4))
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    d_even_3 = 0.13965624074297703*d_local2 + d_term0
    tmp6 = 0.37370608871541955*d_local1
    d_node_5 = d_even_3 + tmp6
    f0_right2 = square(square(d_node_5))
    d_node_6 = d_even_3 - tmp6
    f0_left2 = square(square(d_node_6))
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    d_even_4 = 0.2609850936822264*d_local2 + d_term0
    tmp7 = 0.5108670019508271*d_local1
    d_node_7 = d_even_4 + tmp7
    f0_right3 = square(square(d_node_7))
    d_node_8 = d_even_4 - tmp7
    f0_left3 = square(square(d_node_8))
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    d_even_5 = 0.4045642847657475*d_local2 + d_term0
    tmp8 = 0.636053680726515*d_local1
    d_node_9 = d_even_5 + tmp8
    f0_right4 = square(square(d_node_9))
    d_node_10 = d_even_5 - tmp8
    f0_left4 = square(square(d_node_10))
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    d_even_6 = 0.5570113146004433*d_local2 + d_term0
    tmp9 = 0.7463319064601508*d_local1
    d_node_11 = d_even_6 + tmp9
    f0_right5 = square(square(d_node_11))
    d_node_12 = d_even_6 - tmp9
    f0_left5 = square(square(d_node_12))
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    d_even_7 = 0.7041172924000904*d_local2 + d_term0
    tmp10 = 0.8391169718222188*d_local1
    d_node_13 = d_even_7 + tmp10
    f0_right6 = square(square(d_node_13))
    d_node_14 = d_even_7 - tmp10
    f0_left6 = square(square(d_node_14))
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    d_even_8 = 0.8321716520870235*d_local2 + d_term0
    tmp11 = 0.912234428251326*d_local1
    d_node_15 = d_even_8 + tmp11
    f0_right7 = square(square(d_node_15))
    d_node_16 = d_even_8 - tmp11
    f0_left7 = square(square(d_node_16))
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    d_even_9 = 0.9292418765798955*d_local2 + d_term0
    tmp12 = 0.9639719272779138*d_local1
    d_node_17 = d_even_9 + tmp12
    f0_right8 = square(square(d_node_17))
    d_node_18 = d_even_9 - tmp12
    f0_left8 = square(square(d_node_18))
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    d_even_10 = 0.9863044145193489*d_local2 + d_term0
    tmp13 = 0.9931285991850949*d_local1
    d_node_19 = d_even_10 + tmp13
    f0_right9 = square(square(d_node_19))
    d_node_20 = d_even_10 - tmp13
    f0_left9 = square(square(d_node_20))
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = square(d_node)
    f1_left0 = square(d_node_2)
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = square(d_node_3)
    f1_left1 = square(d_node_4)
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = square(d_node_5)
    f1_left2 = square(d_node_6)
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = square(d_node_7)
    f1_left3 = square(d_node_8)
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = square(d_node_9)
    f1_left4 = square(d_node_10)
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = square(d_node_11)
    f1_left5 = square(d_node_12)
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = square(d_node_13)
    f1_left6 = square(d_node_14)
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = square(d_node_15)
    f1_left7 = square(d_node_16)
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = square(d_node_17)
    f1_left8 = square(d_node_18)
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = square(d_node_19)
    f1_left9 = square(d_node_20)
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    tmp14 = (half > 0.0)
    tmp15 = 3.141592653589793*E*half
    bending_scale = choose(tmp14, 0.015625*tmp15, 0.0)
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    axial_scale = choose(tmp14, 0.25*tmp15, 0.0)
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = square(half)*bending_scale*f0_moment2
    state["bending_3"] = 0.0
    state["bending_4"] = 0.0
    state["shear_0"] = 0.0
    state["shear_1"] = 0.0
    state["shear_2"] = 0.0
    state["axial_0"] = axial_scale*f1_moment0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def circle_minor_general_enter(state, L, E, d_start, d_mid, d_end, G):
    """Checks the segment. (5 additions, 4 multiplications, 0 divisions)"""
    gradient = state["gradient"]
    tmp0 = 0.5*d_end + 0.5*d_start - 2.0*d_mid
    control = -tmp0
    least = 0.0009990009990009992*greater(greater(d_start, d_end), d_mid)
    margin = d_start - least
    margin_2 = d_end - least
    control_2 = -least - tmp0
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_end >= 1e-15) & (d_mid >= 1e-15) & (d_start >= 1e-15) & (d_end <= 1000000000000000.0) & (d_mid <= 1000000000000000.0) & (d_start <= 1000000000000000.0), 60)
    require((d_end > 0.0) & (d_start > 0.0) & ((control >= 0.0) | (d_end*d_start > square(control))), 62)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 61)
    require((G >= 1e-40), 11)
    require((gradient == 0.0) | (L == 0.0), 36)


@_kernel
def circle_minor_general_full(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (255 additions, 356 multiplications, 21 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp2 = 0.5*tried
    width_tried = per_span*tmp2
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    d_bulge = d_mid - 0.5*d_end - 0.5*d_start
    tmp3 = 4.0*d_bulge
    tmp4 = behind_mid*tmp3
    d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp4
    tmp5 = d_end - d_start
    d_term1 = ahead_mid*tmp3 + tmp5 - tmp4
    d_term2 = -tmp3
    d_local1 = d_term1*width_tried
    d_local2 = square(width_tried)*d_term2
    d_even = 0.005856308436795614*d_local2 + d_term0
    tmp6 = 0.07652652113349734*d_local1
    d_node = d_even + tmp6
    tmp7 = quick_reciprocal(d_node)
    f0_right0 = square(square(tmp7))
    d_node_2 = d_even - tmp6
    tmp8 = quick_reciprocal(d_node_2)
    f0_left0 = square(square(tmp8))
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    d_even_2 = 0.05188639398032369*d_local2 + d_term0
    tmp9 = 0.22778585114164507*d_local1
    d_node_3 = d_even_2 + tmp9
    tmp10 = quick_reciprocal(d_node_3)
    f0_right1 = square(square(tmp10))
    d_node_4 = d_even_2 - tmp9
    tmp11 = quick_reciprocal(d_node_4)
    f0_left1 = square(square(tmp11))
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    d_even_3 = 0.13965624074297703*d_local2 + d_term0
    tmp12 = 0.37370608871541955*d_local1
    d_node_5 = d_even_3 + tmp12
    tmp13 = quick_reciprocal(d_node_5)
    f0_right2 = square(square(tmp13))
    d_node_6 = d_even_3 - tmp12
    tmp14 = quick_reciprocal(d_node_6)
    f0_left2 = square(square(tmp14))
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    d_even_4 = 0.2609850936822264*d_local2 + d_term0
    tmp15 = 0.5108670019508271*d_local1
    d_node_7 = d_even_4 + tmp15
    tmp16 = quick_reciprocal(d_node_7)
    f0_right3 = square(square(tmp16))
    d_node_8 = d_even_4 - tmp15
    tmp17 = quick_reciprocal(d_node_8)
    f0_left3 = square(square(tmp17))
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    d_even_5 = 0.4045642847657475*d_local2 + d_term0
    tmp18 = 0.636053680726515*d_local1
    d_node_9 = d_even_5 + tmp18
    tmp19 = quick_reciprocal(d_node_9)
    f0_right4 = square(square(tmp19))
    d_node_10 = d_even_5 - tmp18
    tmp20 = quick_reciprocal(d_node_10)
    f0_left4 = square(square(tmp20))
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    d_even_6 = 0.5570113146004433*d_local2 + d_term0
    tmp21 = 0.7463319064601508*d_local1
    d_node_11 = d_even_6 + tmp21
    tmp22 = quick_reciprocal(d_node_11)
    f0_right5 = square(square(tmp22))
    d_node_12 = d_even_6 - tmp21
    tmp23 = quick_reciprocal(d_node_12)
    f0_left5 = square(square(tmp23))
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    d_even_7 = 0.7041172924000904*d_local2 + d_term0
    tmp24 = 0.8391169718222188*d_local1
    d_node_13 = d_even_7 + tmp24
    tmp25 = quick_reciprocal(d_node_13)
    f0_right6 = square(square(tmp25))
    d_node_14 = d_even_7 - tmp24
    tmp26 = quick_reciprocal(d_node_14)
    f0_left6 = square(square(tmp26))
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    d_even_8 = 0.8321716520870235*d_local2 + d_term0
    tmp27 = 0.912234428251326*d_local1
    d_node_15 = d_even_8 + tmp27
    tmp28 = quick_reciprocal(d_node_15)
    f0_right7 = square(square(tmp28))
    d_node_16 = d_even_8 - tmp27
    tmp29 = quick_reciprocal(d_node_16)
    f0_left7 = square(square(tmp29))
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    d_even_9 = 0.9292418765798955*d_local2 + d_term0
    tmp30 = 0.9639719272779138*d_local1
    d_node_17 = d_even_9 + tmp30
    tmp31 = quick_reciprocal(d_node_17)
    f0_right8 = square(square(tmp31))
    d_node_18 = d_even_9 - tmp30
    tmp32 = quick_reciprocal(d_node_18)
    f0_left8 = square(square(tmp32))
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    d_even_10 = 0.9863044145193489*d_local2 + d_term0
    tmp33 = 0.9931285991850949*d_local1
    d_node_19 = d_even_10 + tmp33
    tmp34 = quick_reciprocal(d_node_19)
    f0_right9 = square(square(tmp34))
    d_node_20 = d_even_10 - tmp33
    tmp35 = quick_reciprocal(d_node_20)
    f0_left9 = square(square(tmp35))
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = square(tmp7)
    f1_left0 = square(tmp8)
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = square(tmp10)
    f1_left1 = square(tmp11)
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = square(tmp13)
    f1_left2 = square(tmp14)
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = square(tmp16)
    f1_left3 = square(tmp17)
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = square(tmp19)
    f1_left4 = square(tmp20)
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = square(tmp22)
    f1_left5 = square(tmp23)
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = square(tmp25)
    f1_left6 = square(tmp26)
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = square(tmp28)
    f1_left7 = square(tmp29)
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = square(tmp31)
    f1_left8 = square(tmp32)
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = square(tmp34)
    f1_left9 = square(tmp35)
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0))
    accepted_end = choose(retry, x, piece_end)
    tmp36 = -accepted_end
    tmp37 = -0.5*x - 0.5*tmp36
    half = stretch*tmp37
    tmp38 = 0.3183098861837907*quick_reciprocal(E)*half
    bending_scale = 64.0*tmp38
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    f0_moment5 = 0.01701710232898165*f0_odd9 + 0.03464465569604299*f0_odd6 + 0.023602748430652642*f0_odd5 + 0.03379584119540881*f0_odd8 + 0.004582342693857537*f0_odd3 + 0.039591885318268016*f0_odd7 + 4.009135212751787e-07*f0_odd0 + 0.0010356978047314795*f0_odd2 + 9.147952627234865e-05*f0_odd1 + 0.012304564182204951*f0_odd4
    f0_moment6 = 0.03257824217111654*f0_even8 + 0.017615484233948316*f0_even5 + 0.03611708086670229*f0_even7 + 0.00038704657569734753*f0_even2 + 0.02907091857748698*f0_even6 + 0.0078263633378271*f0_even4 + 3.068051705856979e-08*f0_even0 + 0.016900170998170965*f0_even9 + 0.0023409676739222767*f0_even3 + 2.083774175398142e-05*f0_even1
    f0_moment7 = 0.013146997931541378*f0_odd5 + 0.03294724461454306*f0_odd7 + 0.031404510893017816*f0_odd8 + 0.016784043149402097*f0_odd9 + 4.746542741300454e-06*f0_odd1 + 0.02439390116483116*f0_odd6 + 0.0001446416619545523*f0_odd2 + 0.001195923137240475*f0_odd3 + 2.347873237069267e-09*f0_odd0 + 0.004977987207727981*f0_odd4
    axial_scale = 4.0*tmp38
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    f1_moment3 = 0.036369261918969345*f1_odd8 + 0.01725339771218049*f1_odd9 + 6.845840269549495e-05*f1_odd0 + 0.017557871329758647*f1_odd3 + 0.04237391200497143*f1_odd5 + 0.047576584973754596*f1_odd7 + 0.04920296102649523*f1_odd6 + 0.0017630735006761008*f1_odd1 + 0.007416051006539514*f1_odd2 + 0.030414360944712636*f1_odd4
    f1_moment4 = 5.238883400642265e-06*f1_even0 + 0.043400998791683645*f1_even7 + 0.00040160319797678535*f1_even1 + 0.01713484270108113*f1_even9 + 0.04128703966123933*f1_even6 + 0.031625002530845*f1_even5 + 0.03505894750570412*f1_even8 + 0.008969737086872183*f1_even3 + 0.019345166225829238*f1_even4 + 0.0027714234153679317*f1_even2
    f1_moment5 = 0.01701710232898165*f1_odd9 + 0.03464465569604299*f1_odd6 + 0.023602748430652642*f1_odd5 + 0.03379584119540881*f1_odd8 + 0.004582342693857537*f1_odd3 + 0.039591885318268016*f1_odd7 + 4.009135212751787e-07*f1_odd0 + 0.0010356978047314795*f1_odd2 + 9.147952627234865e-05*f1_odd1 + 0.012304564182204951*f1_odd4
    ahead_end_2 = choose(tmp1, (segment_end + tmp36)*per_span, 1.0)
    width = per_span*tmp37
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp39 = behind_origin*tmp3
    d_term0_2 = d_end*behind_origin + d_start*ahead_origin + ahead_origin*tmp39
    d_term1_2 = ahead_origin*tmp3 + tmp5 - tmp39
    tmp40 = square(half)
    tmp41 = (half*square(half))
    tmp42 = square(square(half))
    tmp43 = (half*square(square(half)))
    tmp44 = 0.7853981633974483
    tmp45 = 1.5707963267948966*d_term0_2
    tmp46 = square(per_span)
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = bending_scale*f0_moment2*tmp40
    state["bending_3"] = bending_scale*f0_moment3*tmp41
    state["bending_4"] = bending_scale*f0_moment4*tmp42
    state["bending_5"] = bending_scale*f0_moment5*tmp43
    state["bending_6"] = square((half*square(half)))*bending_scale*f0_moment6
    state["bending_7"] = (half*square((half*square(half))))*bending_scale*f0_moment7
    state["shear_0"] = 0.0
    state["shear_1"] = 0.0
    state["shear_2"] = 0.0
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = axial_scale*f1_moment0
    state["axial_1"] = axial_scale*f1_moment1*half
    state["axial_2"] = axial_scale*f1_moment2*tmp40
    state["axial_3"] = axial_scale*f1_moment3*tmp41
    state["axial_4"] = axial_scale*f1_moment4*tmp42
    state["axial_5"] = axial_scale*f1_moment5*tmp43
    state["thermal_0"] = 0.0
    state["thermal_1"] = 0.0
    state["section_area_0"] = square(d_term0_2)*tmp44
    state["section_area_1"] = per_span*d_term1_2*tmp45
    state["section_area_2"] = square(d_term1_2)*tmp44*tmp46 + d_term2*tmp45*tmp46
    state["section_area_3"] = 1.5707963267948966*(per_span*square(per_span))*d_term1_2*d_term2
    state["section_area_4"] = square(square(per_span))*square(d_term2)*tmp44
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def circle_minor_general_sample(state, L, E, d_start, d_mid, d_end, G):
    """The section at a point. (6 additions, 16 multiplications, 0 divisions)"""
    length = state["length"]
    next_joint = state["next_joint"]
    per_span = state["per_span"]
    probe = state["probe"]
    sampled_EA = state["sampled_EA"]
    sampled_EI = state["sampled_EI"]
    sampled_GAs = state["sampled_GAs"]
    sampled_area = state["sampled_area"]
    sampled_depth = state["sampled_depth"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stop = state["stop"]
    at = lesser(greater(stop, segment_start), segment_end)
    tmp0 = -at
    behind_stop = (-segment_start - tmp0)*per_span
    ahead_stop = choose((per_span > 0.0), (segment_end + tmp0)*per_span, 1.0)
    d_bulge = d_mid - 0.5*d_end - 0.5*d_start
    d_here = d_end*behind_stop + d_start*ahead_stop + 4.0*ahead_stop*behind_stop*d_bulge
    here = (probe >= segment_start) & (probe < segment_end)
    tmp1 = 0.7853981633974483*square(d_here)
    state["sampled_EI"] = choose(here, 0.04908738521234052*E*square(square(d_here)), sampled_EI)
    state["sampled_EA"] = choose(here, E*tmp1, sampled_EA)
    state["sampled_GAs"] = choose(here, math.inf, sampled_GAs)
    state["sampled_area"] = choose(here, tmp1, sampled_area)
    state["sampled_depth"] = choose(here, 0.0, sampled_depth)
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def pipe_constant_enter(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Checks the segment. (1 additions, 1 multiplications, 0 divisions)"""
    margin = d_start - 2.0*t_start
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_start >= 1e-15) & (d_start <= 1000000000000000.0), 59)
    require((t_start >= 1e-15) & (t_start <= 1000000000000000.0), 63)
    require((G >= 1e-40), 11)
    require((margin > 0.0), 64)


@_kernel
def pipe_constant_full(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by constant. (3 additions, 29 multiplications, 6 divisions)"""
    piece_end = state["piece_end"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    tmp0 = d_start - t_start
    tmp1 = 0.3183098861837907*quick_reciprocal(t_start)*quick_reciprocal(tmp0)
    tmp2 = quick_reciprocal(E)*half*tmp1
    bending_scale = 8.0*quick_reciprocal(square(t_start) + square(tmp0))*tmp2
    tmp3 = 2.0*half
    shear_scale = quick_reciprocal(G)*tmp1*tmp3
    axial_scale = tmp2
    thermal_scale = quick_reciprocal(d_start)*half
    tmp4 = 0.6666666666666666*square(half)
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = bending_scale*tmp4
    state["bending_3"] = 0.0
    state["bending_4"] = 0.4*square(square(half))*bending_scale
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["shear_2"] = shear_scale*tmp4
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = 2.0*axial_scale
    state["axial_1"] = 0.0
    state["axial_2"] = axial_scale*tmp4
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = 2.0*thermal_scale
    state["thermal_1"] = 0.0
    state["section_area_0"] = 3.141592653589793*t_start*tmp0
    state["section_area_1"] = 0.0
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = tmp3
    state["offset"] = half


@_kernel
def pipe_constant_transverse(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by constant. (3 additions, 24 multiplications, 5 divisions)"""
    piece_end = state["piece_end"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    tmp0 = d_start - t_start
    tmp1 = 0.3183098861837907*quick_reciprocal(t_start)*quick_reciprocal(tmp0)
    tmp2 = quick_reciprocal(E)*half*tmp1
    bending_scale = 8.0*quick_reciprocal(square(t_start) + square(tmp0))*tmp2
    tmp3 = 2.0*half
    shear_scale = quick_reciprocal(G)*tmp1*tmp3
    axial_scale = tmp2
    tmp4 = 0.6666666666666666*square(half)
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = bending_scale*tmp4
    state["bending_3"] = 0.0
    state["bending_4"] = 0.4*square(square(half))*bending_scale
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["shear_2"] = shear_scale*tmp4
    state["axial_0"] = 2.0*axial_scale
    state["extent"] = tmp3
    state["offset"] = half


@_kernel
def pipe_curved_d_enter(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Checks the segment. (8 additions, 5 multiplications, 0 divisions)"""
    tmp0 = 0.5*d_end + 0.5*d_start - 2.0*d_mid
    control = -tmp0
    least = 0.0009990009990009992*greater(greater(d_start, d_end), d_mid)
    margin = d_start - least
    margin_2 = d_end - least
    control_2 = -least - tmp0
    tmp1 = 2.0*t_start
    tmp2 = -tmp1
    margin_3 = d_start + tmp2
    margin_4 = d_end + tmp2
    control_3 = -tmp0 - tmp1
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_end >= 1e-15) & (d_mid >= 1e-15) & (d_start >= 1e-15) & (d_end <= 1000000000000000.0) & (d_mid <= 1000000000000000.0) & (d_start <= 1000000000000000.0), 60)
    require((d_end > 0.0) & (d_start > 0.0) & ((control >= 0.0) | (d_end*d_start > square(control))), 62)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 61)
    require((t_start >= 1e-15) & (t_start <= 1000000000000000.0), 63)
    require((G >= 1e-40), 11)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_3 >= 0.0) | (margin_3*margin_4 > square(control_3))), 64)


@_kernel
def pipe_curved_d_full(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (316 additions, 317 multiplications, 63 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp2 = 0.5*tried
    width_tried = per_span*tmp2
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    d_bulge = d_mid - 0.5*d_end - 0.5*d_start
    tmp3 = 4.0*d_bulge
    tmp4 = behind_mid*tmp3
    d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp4
    tmp5 = d_end - d_start
    d_term1 = ahead_mid*tmp3 + tmp5 - tmp4
    d_term2 = -tmp3
    d_local1 = d_term1*width_tried
    d_local2 = square(width_tried)*d_term2
    d_even = 0.005856308436795614*d_local2 + d_term0
    tmp6 = 0.07652652113349734*d_local1
    d_node = d_even + tmp6
    tmp7 = -t_start
    tmp8 = d_node + tmp7
    tmp10 = square(t_start)
    tmp9 = quick_reciprocal(tmp8)
    f0_right0 = quick_reciprocal(square(tmp8) + tmp10)*tmp9
    d_node_2 = d_even - tmp6
    tmp11 = d_node_2 + tmp7
    tmp12 = quick_reciprocal(tmp11)
    f0_left0 = quick_reciprocal(square(tmp11) + tmp10)*tmp12
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    d_even_2 = 0.05188639398032369*d_local2 + d_term0
    tmp13 = 0.22778585114164507*d_local1
    d_node_3 = d_even_2 + tmp13
    tmp14 = d_node_3 + tmp7
    tmp15 = quick_reciprocal(tmp14)
    f0_right1 = quick_reciprocal(square(tmp14) + tmp10)*tmp15
    d_node_4 = d_even_2 - tmp13
    tmp16 = d_node_4 + tmp7
    tmp17 = quick_reciprocal(tmp16)
    f0_left1 = quick_reciprocal(square(tmp16) + tmp10)*tmp17
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    d_even_3 = 0.13965624074297703*d_local2 + d_term0
    tmp18 = 0.37370608871541955*d_local1
    d_node_5 = d_even_3 + tmp18
    tmp19 = d_node_5 + tmp7
    tmp20 = quick_reciprocal(tmp19)
    f0_right2 = quick_reciprocal(square(tmp19) + tmp10)*tmp20
    d_node_6 = d_even_3 - tmp18
    tmp21 = d_node_6 + tmp7
    tmp22 = quick_reciprocal(tmp21)
    f0_left2 = quick_reciprocal(square(tmp21) + tmp10)*tmp22
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    d_even_4 = 0.2609850936822264*d_local2 + d_term0
    tmp23 = 0.5108670019508271*d_local1
    d_node_7 = d_even_4 + tmp23
    tmp24 = d_node_7 + tmp7
    tmp25 = quick_reciprocal(tmp24)
    f0_right3 = quick_reciprocal(square(tmp24) + tmp10)*tmp25
    d_node_8 = d_even_4 - tmp23
    tmp26 = d_node_8 + tmp7
    tmp27 = quick_reciprocal(tmp26)
    f0_left3 = quick_reciprocal(square(tmp26) + tmp10)*tmp27
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    d_even_5 = 0.4045642847657475*d_local2 + d_term0
    tmp28 = 0.636053680726515*d_local1
    d_node_9 = d_even_5 + tmp28
    tmp29 = d_node_9 + tmp7
    tmp30 = quick_reciprocal(tmp29)
    f0_right4 = quick_reciprocal(square(tmp29) + tmp10)*tmp30
    d_node_10 = d_even_5 - tmp28
    tmp31 = d_node_10 + tmp7
    tmp32 = quick_reciprocal(tmp31)
    f0_left4 = quick_reciprocal(square(tmp31) + tmp10)*tmp32
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    d_even_6 = 0.5570113146004433*d_local2 + d_term0
    tmp33 = 0.7463319064601508*d_local1
    d_node_11 = d_even_6 + tmp33
    tmp34 = d_node_11 + tmp7
    tmp35 = quick_reciprocal(tmp34)
    f0_right5 = quick_reciprocal(square(tmp34) + tmp10)*tmp35
    d_node_12 = d_even_6 - tmp33
    tmp36 = d_node_12 + tmp7
    tmp37 = quick_reciprocal(tmp36)
    f0_left5 = quick_reciprocal(square(tmp36) + tmp10)*tmp37
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    d_even_7 = 0.7041172924000904*d_local2 + d_term0
    tmp38 = 0.8391169718222188*d_local1
    d_node_13 = d_even_7 + tmp38
    tmp39 = d_node_13 + tmp7
    tmp40 = quick_reciprocal(tmp39)
    f0_right6 = quick_reciprocal(square(tmp39) + tmp10)*tmp40
    d_node_14 = d_even_7 - tmp38
    tmp41 = d_node_14 + tmp7
    tmp42 = quick_reciprocal(tmp41)
    f0_left6 = quick_reciprocal(square(tmp41) + tmp10)*tmp42
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    d_even_8 = 0.8321716520870235*d_local2 + d_term0
    tmp43 = 0.912234428251326*d_local1
    d_node_15 = d_even_8 + tmp43
    tmp44 = d_node_15 + tmp7
    tmp45 = quick_reciprocal(tmp44)
    f0_right7 = quick_reciprocal(square(tmp44) + tmp10)*tmp45
    d_node_16 = d_even_8 - tmp43
    tmp46 = d_node_16 + tmp7
    tmp47 = quick_reciprocal(tmp46)
    f0_left7 = quick_reciprocal(square(tmp46) + tmp10)*tmp47
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    d_even_9 = 0.9292418765798955*d_local2 + d_term0
    tmp48 = 0.9639719272779138*d_local1
    d_node_17 = d_even_9 + tmp48
    tmp49 = d_node_17 + tmp7
    tmp50 = quick_reciprocal(tmp49)
    f0_right8 = quick_reciprocal(square(tmp49) + tmp10)*tmp50
    d_node_18 = d_even_9 - tmp48
    tmp51 = d_node_18 + tmp7
    tmp52 = quick_reciprocal(tmp51)
    f0_left8 = quick_reciprocal(square(tmp51) + tmp10)*tmp52
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    d_even_10 = 0.9863044145193489*d_local2 + d_term0
    tmp53 = 0.9931285991850949*d_local1
    d_node_19 = d_even_10 + tmp53
    tmp54 = d_node_19 + tmp7
    tmp55 = quick_reciprocal(tmp54)
    f0_right9 = quick_reciprocal(square(tmp54) + tmp10)*tmp55
    d_node_20 = d_even_10 - tmp53
    tmp56 = d_node_20 + tmp7
    tmp57 = quick_reciprocal(tmp56)
    f0_left9 = quick_reciprocal(square(tmp56) + tmp10)*tmp57
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = tmp9
    f1_left0 = tmp12
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = tmp15
    f1_left1 = tmp17
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = tmp20
    f1_left2 = tmp22
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = tmp25
    f1_left3 = tmp27
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = tmp30
    f1_left4 = tmp32
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = tmp35
    f1_left5 = tmp37
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = tmp40
    f1_left6 = tmp42
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = tmp45
    f1_left7 = tmp47
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = tmp50
    f1_left8 = tmp52
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = tmp55
    f1_left9 = tmp57
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f2_right0 = quick_reciprocal(d_node)
    f2_left0 = quick_reciprocal(d_node_2)
    f2_even0 = f2_left0 + f2_right0
    f2_odd0 = f2_right0 - f2_left0
    f2_right1 = quick_reciprocal(d_node_3)
    f2_left1 = quick_reciprocal(d_node_4)
    f2_even1 = f2_left1 + f2_right1
    f2_odd1 = f2_right1 - f2_left1
    f2_right2 = quick_reciprocal(d_node_5)
    f2_left2 = quick_reciprocal(d_node_6)
    f2_even2 = f2_left2 + f2_right2
    f2_odd2 = f2_right2 - f2_left2
    f2_right3 = quick_reciprocal(d_node_7)
    f2_left3 = quick_reciprocal(d_node_8)
    f2_even3 = f2_left3 + f2_right3
    f2_odd3 = f2_right3 - f2_left3
    f2_right4 = quick_reciprocal(d_node_9)
    f2_left4 = quick_reciprocal(d_node_10)
    f2_even4 = f2_left4 + f2_right4
    f2_odd4 = f2_right4 - f2_left4
    f2_right5 = quick_reciprocal(d_node_11)
    f2_left5 = quick_reciprocal(d_node_12)
    f2_even5 = f2_left5 + f2_right5
    f2_odd5 = f2_right5 - f2_left5
    f2_right6 = quick_reciprocal(d_node_13)
    f2_left6 = quick_reciprocal(d_node_14)
    f2_even6 = f2_left6 + f2_right6
    f2_odd6 = f2_right6 - f2_left6
    f2_right7 = quick_reciprocal(d_node_15)
    f2_left7 = quick_reciprocal(d_node_16)
    f2_even7 = f2_left7 + f2_right7
    f2_odd7 = f2_right7 - f2_left7
    f2_right8 = quick_reciprocal(d_node_17)
    f2_left8 = quick_reciprocal(d_node_18)
    f2_even8 = f2_left8 + f2_right8
    f2_odd8 = f2_right8 - f2_left8
    f2_right9 = quick_reciprocal(d_node_19)
    f2_left9 = quick_reciprocal(d_node_20)
    f2_even9 = f2_left9 + f2_right9
    f2_odd9 = f2_right9 - f2_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    f2_legendre18 = 0.08283666506667865*f2_even9 + 0.46004441062588863*f2_even1 + 0.8516817184994455*f2_even5 + 0.5024279548484706*f2_even7 + 0.8558671090611757*f2_even3 - 0.1601510197053275*f2_even0 - 0.2774731317912958*f2_even8 - 0.7017057024963389*f2_even2 - 0.7073622704303778*f2_even6 - 0.906165733678319*f2_even4
    f2_legendre19 = 0.2828259232401669*f2_odd7 + 0.8603008700823492*f2_odd3 + 1.0371101650464325*f2_odd1 + 0.58599942984647*f2_odd5 + 0.042832063200109585*f2_odd9 - 0.432883730175056*f2_odd6 - 0.9642212734076209*f2_odd2 - 1.0746563623111902*f2_odd0 - 0.1478115687602048*f2_odd8 - 0.7315866000416753*f2_odd4
    f2_moment0 = 0.14917298647260374*f2_even1 + 0.15275338713072584*f2_even0 + 0.13168863844917664*f2_even3 + 0.06267204833410907*f2_even7 + 0.017614007139152118*f2_even9 + 0.14209610931838204*f2_even2 + 0.04060142980038694*f2_even8 + 0.08327674157670475*f2_even6 + 0.10193011981724044*f2_even5 + 0.11819453196151841*f2_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0) | (magnitude(f2_legendre18) + magnitude(f2_legendre19) > 3e-07*f2_moment0))
    accepted_end = choose(retry, x, piece_end)
    tmp58 = -accepted_end
    tmp59 = -0.5*x - 0.5*tmp58
    half = stretch*tmp59
    tmp60 = 0.3183098861837907*quick_reciprocal(t_start)
    tmp61 = quick_reciprocal(E)*half*tmp60
    bending_scale = 8.0*tmp61
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    f0_moment5 = 0.01701710232898165*f0_odd9 + 0.03464465569604299*f0_odd6 + 0.023602748430652642*f0_odd5 + 0.03379584119540881*f0_odd8 + 0.004582342693857537*f0_odd3 + 0.039591885318268016*f0_odd7 + 4.009135212751787e-07*f0_odd0 + 0.0010356978047314795*f0_odd2 + 9.147952627234865e-05*f0_odd1 + 0.012304564182204951*f0_odd4
    tmp62 = 2.0*half
    shear_scale = quick_reciprocal(G)*tmp60*tmp62
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    f1_moment3 = 0.036369261918969345*f1_odd8 + 0.01725339771218049*f1_odd9 + 6.845840269549495e-05*f1_odd0 + 0.017557871329758647*f1_odd3 + 0.04237391200497143*f1_odd5 + 0.047576584973754596*f1_odd7 + 0.04920296102649523*f1_odd6 + 0.0017630735006761008*f1_odd1 + 0.007416051006539514*f1_odd2 + 0.030414360944712636*f1_odd4
    axial_scale = tmp61
    f2_moment1 = 0.01168968530847279*f2_odd0 + 0.06987892721506596*f2_odd6 + 0.0751780670958715*f2_odd4 + 0.039138638534917926*f2_odd8 + 0.07607370064891265*f2_odd5 + 0.06727537991551728*f2_odd3 + 0.03397949569100315*f2_odd1 + 0.017492974236142406*f2_odd9 + 0.05310218123505124*f2_odd2 + 0.057171600179405445*f2_odd7
    ahead_end_2 = choose(tmp1, (segment_end + tmp58)*per_span, 1.0)
    width = per_span*tmp59
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp63 = behind_origin*tmp3
    d_term0_2 = d_end*behind_origin + d_start*ahead_origin + ahead_origin*tmp63
    d_term1_2 = ahead_origin*tmp3 + tmp5 - tmp63
    tmp64 = square(half)
    tmp65 = (half*square(half))
    tmp66 = f1_moment1*half
    tmp67 = f1_moment2*tmp64
    tmp68 = f1_moment3*tmp65
    tmp69 = 3.141592653589793*t_start
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = bending_scale*f0_moment2*tmp64
    state["bending_3"] = bending_scale*f0_moment3*tmp65
    state["bending_4"] = square(square(half))*bending_scale*f0_moment4
    state["bending_5"] = (half*square(square(half)))*bending_scale*f0_moment5
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = f1_moment0*shear_scale
    state["shear_1"] = shear_scale*tmp66
    state["shear_2"] = shear_scale*tmp67
    state["shear_3"] = shear_scale*tmp68
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = axial_scale*f1_moment0
    state["axial_1"] = axial_scale*tmp66
    state["axial_2"] = axial_scale*tmp67
    state["axial_3"] = axial_scale*tmp68
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = f2_moment0*half
    state["thermal_1"] = f2_moment1*tmp64
    state["section_area_0"] = (d_term0_2 + tmp7)*tmp69
    state["section_area_1"] = per_span*d_term1_2*tmp69
    state["section_area_2"] = square(per_span)*d_term2*tmp69
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = tmp62
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def pipe_curved_d_transverse(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (233 additions, 229 multiplications, 43 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    ahead_end = choose((per_span > 0.0), (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp1 = 0.5*tried
    width_tried = per_span*tmp1
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    d_bulge = d_mid - 0.5*d_end - 0.5*d_start
    tmp2 = 4.0*d_bulge
    tmp3 = behind_mid*tmp2
    d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp3
    d_term1 = d_end + ahead_mid*tmp2 - d_start - tmp3
    d_term2 = -tmp2
    d_local1 = d_term1*width_tried
    d_local2 = square(width_tried)*d_term2
    d_even = 0.005856308436795614*d_local2 + d_term0
    tmp4 = 0.07652652113349734*d_local1
    d_node = d_even + tmp4
    tmp5 = -t_start
    tmp6 = d_node + tmp5
    tmp8 = square(t_start)
    tmp7 = quick_reciprocal(tmp6)
    f0_right0 = quick_reciprocal(square(tmp6) + tmp8)*tmp7
    d_node_2 = d_even - tmp4
    tmp9 = d_node_2 + tmp5
    tmp10 = quick_reciprocal(tmp9)
    f0_left0 = quick_reciprocal(square(tmp9) + tmp8)*tmp10
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    d_even_2 = 0.05188639398032369*d_local2 + d_term0
    tmp11 = 0.22778585114164507*d_local1
    d_node_3 = d_even_2 + tmp11
    tmp12 = d_node_3 + tmp5
    tmp13 = quick_reciprocal(tmp12)
    f0_right1 = quick_reciprocal(square(tmp12) + tmp8)*tmp13
    d_node_4 = d_even_2 - tmp11
    tmp14 = d_node_4 + tmp5
    tmp15 = quick_reciprocal(tmp14)
    f0_left1 = quick_reciprocal(square(tmp14) + tmp8)*tmp15
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    d_even_3 = 0.13965624074297703*d_local2 + d_term0
    tmp16 = 0.37370608871541955*d_local1
    d_node_5 = d_even_3 + tmp16
    tmp17 = d_node_5 + tmp5
    tmp18 = quick_reciprocal(tmp17)
    f0_right2 = quick_reciprocal(square(tmp17) + tmp8)*tmp18
    d_node_6 = d_even_3 - tmp16
    tmp19 = d_node_6 + tmp5
    tmp20 = quick_reciprocal(tmp19)
    f0_left2 = quick_reciprocal(square(tmp19) + tmp8)*tmp20
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    d_even_4 = 0.2609850936822264*d_local2 + d_term0
    tmp21 = 0.5108670019508271*d_local1
    d_node_7 = d_even_4 + tmp21
    tmp22 = d_node_7 + tmp5
    tmp23 = quick_reciprocal(tmp22)
    f0_right3 = quick_reciprocal(square(tmp22) + tmp8)*tmp23
    d_node_8 = d_even_4 - tmp21
    tmp24 = d_node_8 + tmp5
    tmp25 = quick_reciprocal(tmp24)
    f0_left3 = quick_reciprocal(square(tmp24) + tmp8)*tmp25
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    d_even_5 = 0.4045642847657475*d_local2 + d_term0
    tmp26 = 0.636053680726515*d_local1
    d_node_9 = d_even_5 + tmp26
    tmp27 = d_node_9 + tmp5
    tmp28 = quick_reciprocal(tmp27)
    f0_right4 = quick_reciprocal(square(tmp27) + tmp8)*tmp28
    d_node_10 = d_even_5 - tmp26
    tmp29 = d_node_10 + tmp5
    tmp30 = quick_reciprocal(tmp29)
    f0_left4 = quick_reciprocal(square(tmp29) + tmp8)*tmp30
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    d_even_6 = 0.5570113146004433*d_local2 + d_term0
    tmp31 = 0.7463319064601508*d_local1
    d_node_11 = d_even_6 + tmp31
    tmp32 = d_node_11 + tmp5
    tmp33 = quick_reciprocal(tmp32)
    f0_right5 = quick_reciprocal(square(tmp32) + tmp8)*tmp33
    d_node_12 = d_even_6 - tmp31
    tmp34 = d_node_12 + tmp5
    tmp35 = quick_reciprocal(tmp34)
    f0_left5 = quick_reciprocal(square(tmp34) + tmp8)*tmp35
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    d_even_7 = 0.7041172924000904*d_local2 + d_term0
    tmp36 = 0.8391169718222188*d_local1
    d_node_13 = d_even_7 + tmp36
    tmp37 = d_node_13 + tmp5
    tmp38 = quick_reciprocal(tmp37)
    f0_right6 = quick_reciprocal(square(tmp37) + tmp8)*tmp38
    d_node_14 = d_even_7 - tmp36
    tmp39 = d_node_14 + tmp5
    tmp40 = quick_reciprocal(tmp39)
    f0_left6 = quick_reciprocal(square(tmp39) + tmp8)*tmp40
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    d_even_8 = 0.8321716520870235*d_local2 + d_term0
    tmp41 = 0.912234428251326*d_local1
    d_node_15 = d_even_8 + tmp41
    tmp42 = d_node_15 + tmp5
    tmp43 = quick_reciprocal(tmp42)
    f0_right7 = quick_reciprocal(square(tmp42) + tmp8)*tmp43
    d_node_16 = d_even_8 - tmp41
    tmp44 = d_node_16 + tmp5
    tmp45 = quick_reciprocal(tmp44)
    f0_left7 = quick_reciprocal(square(tmp44) + tmp8)*tmp45
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    d_even_9 = 0.9292418765798955*d_local2 + d_term0
    tmp46 = 0.9639719272779138*d_local1
    d_node_17 = d_even_9 + tmp46
    tmp47 = d_node_17 + tmp5
    tmp48 = quick_reciprocal(tmp47)
    f0_right8 = quick_reciprocal(square(tmp47) + tmp8)*tmp48
    d_node_18 = d_even_9 - tmp46
    tmp49 = d_node_18 + tmp5
    tmp50 = quick_reciprocal(tmp49)
    f0_left8 = quick_reciprocal(square(tmp49) + tmp8)*tmp50
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    d_even_10 = 0.9863044145193489*d_local2 + d_term0
    tmp51 = 0.9931285991850949*d_local1
    d_node_19 = d_even_10 + tmp51
    tmp52 = d_node_19 + tmp5
    tmp53 = quick_reciprocal(tmp52)
    f0_right9 = quick_reciprocal(square(tmp52) + tmp8)*tmp53
    d_node_20 = d_even_10 - tmp51
    tmp54 = d_node_20 + tmp5
    tmp55 = quick_reciprocal(tmp54)
    f0_left9 = quick_reciprocal(square(tmp54) + tmp8)*tmp55
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = tmp7
    f1_left0 = tmp10
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = tmp13
    f1_left1 = tmp15
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = tmp18
    f1_left2 = tmp20
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = tmp23
    f1_left3 = tmp25
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = tmp28
    f1_left4 = tmp30
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = tmp33
    f1_left5 = tmp35
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = tmp38
    f1_left6 = tmp40
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = tmp43
    f1_left7 = tmp45
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = tmp48
    f1_left8 = tmp50
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = tmp53
    f1_left9 = tmp55
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    tmp56 = 0.3183098861837907*quick_reciprocal(t_start)
    tmp57 = quick_reciprocal(E)*half*tmp56
    bending_scale = 8.0*tmp57
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    tmp58 = 2.0*half
    shear_scale = quick_reciprocal(G)*tmp56*tmp58
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    axial_scale = tmp57
    tmp59 = square(half)
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = bending_scale*f0_moment2*tmp59
    state["bending_3"] = (half*square(half))*bending_scale*f0_moment3
    state["bending_4"] = square(square(half))*bending_scale*f0_moment4
    state["shear_0"] = f1_moment0*shear_scale
    state["shear_1"] = f1_moment1*half*shear_scale
    state["shear_2"] = f1_moment2*shear_scale*tmp59
    state["axial_0"] = axial_scale*f1_moment0
    state["extent"] = tmp58
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def pipe_general_enter(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Checks the segment. (15 additions, 11 multiplications, 0 divisions)"""
    tmp0 = 0.5*d_end + 0.5*d_start - 2.0*d_mid
    control = -tmp0
    least = 0.0009990009990009992*greater(greater(d_start, d_end), d_mid)
    margin = d_start - least
    margin_2 = d_end - least
    control_2 = -least - tmp0
    tmp1 = 0.5*t_end + 0.5*t_start - 2.0*t_mid
    control_3 = -tmp1
    least_2 = 0.0009990009990009992*greater(greater(t_start, t_end), t_mid)
    tmp2 = -t_start
    margin_3 = -least_2 - tmp2
    tmp3 = -t_end
    margin_4 = -least_2 - tmp3
    control_4 = -least_2 - tmp1
    margin_5 = d_start - 2.0*t_start
    margin_6 = d_end - 2.0*t_end
    control_5 = -tmp0 - tmp2 - tmp3 - 4.0*t_mid
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_end >= 1e-15) & (d_mid >= 1e-15) & (d_start >= 1e-15) & (d_end <= 1000000000000000.0) & (d_mid <= 1000000000000000.0) & (d_start <= 1000000000000000.0), 60)
    require((d_end > 0.0) & (d_start > 0.0) & ((control >= 0.0) | (d_end*d_start > square(control))), 62)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 61)
    require((t_end >= 1e-15) & (t_mid >= 1e-15) & (t_start >= 1e-15) & (t_end <= 1000000000000000.0) & (t_mid <= 1000000000000000.0) & (t_start <= 1000000000000000.0), 65)
    require((t_end > 0.0) & (t_start > 0.0) & ((control_3 >= 0.0) | (t_end*t_start > square(control_3))), 66)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_4 >= 0.0) | (margin_3*margin_4 > square(control_4))), 67)
    require((G >= 1e-40), 11)
    require((margin_5 > 0.0) & (margin_6 > 0.0) & ((control_5 >= 0.0) | (margin_5*margin_6 > square(control_5))), 64)


@_kernel
def pipe_general_full(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (399 additions, 462 multiplications, 82 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp2 = 0.5*tried
    width_tried = per_span*tmp2
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    d_bulge = d_mid - 0.5*d_end - 0.5*d_start
    tmp3 = 4.0*d_bulge
    tmp4 = behind_mid*tmp3
    d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp4
    tmp5 = d_end - d_start
    d_term1 = ahead_mid*tmp3 + tmp5 - tmp4
    d_term2 = -tmp3
    t_bulge = t_mid - 0.5*t_end - 0.5*t_start
    tmp6 = 4.0*t_bulge
    tmp7 = behind_mid*tmp6
    t_term0 = t_end*behind_mid + t_start*ahead_mid + ahead_mid*tmp7
    tmp8 = t_end - t_start
    t_term1 = ahead_mid*tmp6 + tmp8 - tmp7
    t_term2 = -tmp6
    d_local1 = d_term1*width_tried
    tmp9 = square(width_tried)
    d_local2 = d_term2*tmp9
    t_local1 = t_term1*width_tried
    t_local2 = t_term2*tmp9
    d_even = 0.005856308436795614*d_local2 + d_term0
    t_even = 0.005856308436795614*t_local2 + t_term0
    tmp10 = 0.07652652113349734*d_local1
    d_node = d_even + tmp10
    tmp11 = 0.07652652113349734*t_local1
    t_node = t_even + tmp11
    tmp12 = d_node - t_node
    tmp13 = quick_reciprocal(t_node)*quick_reciprocal(tmp12)
    f0_right0 = quick_reciprocal(square(t_node) + square(tmp12))*tmp13
    d_node_2 = d_even - tmp10
    t_node_2 = t_even - tmp11
    tmp14 = d_node_2 - t_node_2
    tmp15 = quick_reciprocal(t_node_2)*quick_reciprocal(tmp14)
    f0_left0 = quick_reciprocal(square(t_node_2) + square(tmp14))*tmp15
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    d_even_2 = 0.05188639398032369*d_local2 + d_term0
    t_even_2 = 0.05188639398032369*t_local2 + t_term0
    tmp16 = 0.22778585114164507*d_local1
    d_node_3 = d_even_2 + tmp16
    tmp17 = 0.22778585114164507*t_local1
    t_node_3 = t_even_2 + tmp17
    tmp18 = d_node_3 - t_node_3
    tmp19 = quick_reciprocal(t_node_3)*quick_reciprocal(tmp18)
    f0_right1 = quick_reciprocal(square(t_node_3) + square(tmp18))*tmp19
    d_node_4 = d_even_2 - tmp16
    t_node_4 = t_even_2 - tmp17
    tmp20 = d_node_4 - t_node_4
    tmp21 = quick_reciprocal(t_node_4)*quick_reciprocal(tmp20)
    f0_left1 = quick_reciprocal(square(t_node_4) + square(tmp20))*tmp21
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    d_even_3 = 0.13965624074297703*d_local2 + d_term0
    t_even_3 = 0.13965624074297703*t_local2 + t_term0
    tmp22 = 0.37370608871541955*d_local1
    d_node_5 = d_even_3 + tmp22
    tmp23 = 0.37370608871541955*t_local1
    t_node_5 = t_even_3 + tmp23
    tmp24 = d_node_5 - t_node_5
    tmp25 = quick_reciprocal(t_node_5)*quick_reciprocal(tmp24)
    f0_right2 = quick_reciprocal(square(t_node_5) + square(tmp24))*tmp25
    d_node_6 = d_even_3 - tmp22
    t_node_6 = t_even_3 - tmp23
    tmp26 = d_node_6 - t_node_6
    tmp27 = quick_reciprocal(t_node_6)*quick_reciprocal(tmp26)
    f0_left2 = quick_reciprocal(square(t_node_6) + square(tmp26))*tmp27
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    d_even_4 = 0.2609850936822264*d_local2 + d_term0
    t_even_4 = 0.2609850936822264*t_local2 + t_term0
    tmp28 = 0.5108670019508271*d_local1
    d_node_7 = d_even_4 + tmp28
    tmp29 = 0.5108670019508271*t_local1
    t_node_7 = t_even_4 + tmp29
    tmp30 = d_node_7 - t_node_7
    tmp31 = quick_reciprocal(t_node_7)*quick_reciprocal(tmp30)
    f0_right3 = quick_reciprocal(square(t_node_7) + square(tmp30))*tmp31
    d_node_8 = d_even_4 - tmp28
    t_node_8 = t_even_4 - tmp29
    tmp32 = d_node_8 - t_node_8
    tmp33 = quick_reciprocal(t_node_8)*quick_reciprocal(tmp32)
    f0_left3 = quick_reciprocal(square(t_node_8) + square(tmp32))*tmp33
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    d_even_5 = 0.4045642847657475*d_local2 + d_term0
    t_even_5 = 0.4045642847657475*t_local2 + t_term0
    tmp34 = 0.636053680726515*d_local1
    d_node_9 = d_even_5 + tmp34
    tmp35 = 0.636053680726515*t_local1
    t_node_9 = t_even_5 + tmp35
    tmp36 = d_node_9 - t_node_9
    tmp37 = quick_reciprocal(t_node_9)*quick_reciprocal(tmp36)
    f0_right4 = quick_reciprocal(square(t_node_9) + square(tmp36))*tmp37
    d_node_10 = d_even_5 - tmp34
    t_node_10 = t_even_5 - tmp35
    tmp38 = d_node_10 - t_node_10
    tmp39 = quick_reciprocal(t_node_10)*quick_reciprocal(tmp38)
    f0_left4 = quick_reciprocal(square(t_node_10) + square(tmp38))*tmp39
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    d_even_6 = 0.5570113146004433*d_local2 + d_term0
    t_even_6 = 0.5570113146004433*t_local2 + t_term0
    tmp40 = 0.7463319064601508*d_local1
    d_node_11 = d_even_6 + tmp40
    tmp41 = 0.7463319064601508*t_local1
    t_node_11 = t_even_6 + tmp41
    tmp42 = d_node_11 - t_node_11
    tmp43 = quick_reciprocal(t_node_11)*quick_reciprocal(tmp42)
    f0_right5 = quick_reciprocal(square(t_node_11) + square(tmp42))*tmp43
    d_node_12 = d_even_6 - tmp40
    t_node_12 = t_even_6 - tmp41
    tmp44 = d_node_12 - t_node_12
    tmp45 = quick_reciprocal(t_node_12)*quick_reciprocal(tmp44)
    f0_left5 = quick_reciprocal(square(t_node_12) + square(tmp44))*tmp45
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    d_even_7 = 0.7041172924000904*d_local2 + d_term0
    t_even_7 = 0.7041172924000904*t_local2 + t_term0
    tmp46 = 0.8391169718222188*d_local1
    d_node_13 = d_even_7 + tmp46
    tmp47 = 0.8391169718222188*t_local1
    t_node_13 = t_even_7 + tmp47
    tmp48 = d_node_13 - t_node_13
    tmp49 = quick_reciprocal(t_node_13)*quick_reciprocal(tmp48)
    f0_right6 = quick_reciprocal(square(t_node_13) + square(tmp48))*tmp49
    d_node_14 = d_even_7 - tmp46
    t_node_14 = t_even_7 - tmp47
    tmp50 = d_node_14 - t_node_14
    tmp51 = quick_reciprocal(t_node_14)*quick_reciprocal(tmp50)
    f0_left6 = quick_reciprocal(square(t_node_14) + square(tmp50))*tmp51
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    d_even_8 = 0.8321716520870235*d_local2 + d_term0
    t_even_8 = 0.8321716520870235*t_local2 + t_term0
    tmp52 = 0.912234428251326*d_local1
    d_node_15 = d_even_8 + tmp52
    tmp53 = 0.912234428251326*t_local1
    t_node_15 = t_even_8 + tmp53
    tmp54 = d_node_15 - t_node_15
    tmp55 = quick_reciprocal(t_node_15)*quick_reciprocal(tmp54)
    f0_right7 = quick_reciprocal(square(t_node_15) + square(tmp54))*tmp55
    d_node_16 = d_even_8 - tmp52
    t_node_16 = t_even_8 - tmp53
    tmp56 = d_node_16 - t_node_16
    tmp57 = quick_reciprocal(t_node_16)*quick_reciprocal(tmp56)
    f0_left7 = quick_reciprocal(square(t_node_16) + square(tmp56))*tmp57
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    d_even_9 = 0.9292418765798955*d_local2 + d_term0
    t_even_9 = 0.9292418765798955*t_local2 + t_term0
    tmp58 = 0.9639719272779138*d_local1
    d_node_17 = d_even_9 + tmp58
    tmp59 = 0.9639719272779138*t_local1
    t_node_17 = t_even_9 + tmp59
    tmp60 = d_node_17 - t_node_17
    tmp61 = quick_reciprocal(t_node_17)*quick_reciprocal(tmp60)
    f0_right8 = quick_reciprocal(square(t_node_17) + square(tmp60))*tmp61
    d_node_18 = d_even_9 - tmp58
    t_node_18 = t_even_9 - tmp59
    tmp62 = d_node_18 - t_node_18
    tmp63 = quick_reciprocal(t_node_18)*quick_reciprocal(tmp62)
    f0_left8 = quick_reciprocal(square(t_node_18) + square(tmp62))*tmp63
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    d_even_10 = 0.9863044145193489*d_local2 + d_term0
    t_even_10 = 0.9863044145193489*t_local2 + t_term0
    tmp64 = 0.9931285991850949*d_local1
    d_node_19 = d_even_10 + tmp64
    tmp65 = 0.9931285991850949*t_local1
    t_node_19 = t_even_10 + tmp65
    tmp66 = d_node_19 - t_node_19
    tmp67 = quick_reciprocal(t_node_19)*quick_reciprocal(tmp66)
    f0_right9 = quick_reciprocal(square(t_node_19) + square(tmp66))*tmp67
    d_node_20 = d_even_10 - tmp64
    t_node_20 = t_even_10 - tmp65
    tmp68 = d_node_20 - t_node_20
    tmp69 = quick_reciprocal(t_node_20)*quick_reciprocal(tmp68)
    f0_left9 = quick_reciprocal(square(t_node_20) + square(tmp68))*tmp69
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = tmp13
    f1_left0 = tmp15
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = tmp19
    f1_left1 = tmp21
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = tmp25
    f1_left2 = tmp27
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = tmp31
    f1_left3 = tmp33
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = tmp37
    f1_left4 = tmp39
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = tmp43
    f1_left5 = tmp45
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = tmp49
    f1_left6 = tmp51
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = tmp55
    f1_left7 = tmp57
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = tmp61
    f1_left8 = tmp63
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = tmp67
    f1_left9 = tmp69
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f2_right0 = quick_reciprocal(d_node)
    f2_left0 = quick_reciprocal(d_node_2)
    f2_even0 = f2_left0 + f2_right0
    f2_odd0 = f2_right0 - f2_left0
    f2_right1 = quick_reciprocal(d_node_3)
    f2_left1 = quick_reciprocal(d_node_4)
    f2_even1 = f2_left1 + f2_right1
    f2_odd1 = f2_right1 - f2_left1
    f2_right2 = quick_reciprocal(d_node_5)
    f2_left2 = quick_reciprocal(d_node_6)
    f2_even2 = f2_left2 + f2_right2
    f2_odd2 = f2_right2 - f2_left2
    f2_right3 = quick_reciprocal(d_node_7)
    f2_left3 = quick_reciprocal(d_node_8)
    f2_even3 = f2_left3 + f2_right3
    f2_odd3 = f2_right3 - f2_left3
    f2_right4 = quick_reciprocal(d_node_9)
    f2_left4 = quick_reciprocal(d_node_10)
    f2_even4 = f2_left4 + f2_right4
    f2_odd4 = f2_right4 - f2_left4
    f2_right5 = quick_reciprocal(d_node_11)
    f2_left5 = quick_reciprocal(d_node_12)
    f2_even5 = f2_left5 + f2_right5
    f2_odd5 = f2_right5 - f2_left5
    f2_right6 = quick_reciprocal(d_node_13)
    f2_left6 = quick_reciprocal(d_node_14)
    f2_even6 = f2_left6 + f2_right6
    f2_odd6 = f2_right6 - f2_left6
    f2_right7 = quick_reciprocal(d_node_15)
    f2_left7 = quick_reciprocal(d_node_16)
    f2_even7 = f2_left7 + f2_right7
    f2_odd7 = f2_right7 - f2_left7
    f2_right8 = quick_reciprocal(d_node_17)
    f2_left8 = quick_reciprocal(d_node_18)
    f2_even8 = f2_left8 + f2_right8
    f2_odd8 = f2_right8 - f2_left8
    f2_right9 = quick_reciprocal(d_node_19)
    f2_left9 = quick_reciprocal(d_node_20)
    f2_even9 = f2_left9 + f2_right9
    f2_odd9 = f2_right9 - f2_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    f2_legendre18 = 0.08283666506667865*f2_even9 + 0.46004441062588863*f2_even1 + 0.8516817184994455*f2_even5 + 0.5024279548484706*f2_even7 + 0.8558671090611757*f2_even3 - 0.1601510197053275*f2_even0 - 0.2774731317912958*f2_even8 - 0.7017057024963389*f2_even2 - 0.7073622704303778*f2_even6 - 0.906165733678319*f2_even4
    f2_legendre19 = 0.2828259232401669*f2_odd7 + 0.8603008700823492*f2_odd3 + 1.0371101650464325*f2_odd1 + 0.58599942984647*f2_odd5 + 0.042832063200109585*f2_odd9 - 0.432883730175056*f2_odd6 - 0.9642212734076209*f2_odd2 - 1.0746563623111902*f2_odd0 - 0.1478115687602048*f2_odd8 - 0.7315866000416753*f2_odd4
    f2_moment0 = 0.14917298647260374*f2_even1 + 0.15275338713072584*f2_even0 + 0.13168863844917664*f2_even3 + 0.06267204833410907*f2_even7 + 0.017614007139152118*f2_even9 + 0.14209610931838204*f2_even2 + 0.04060142980038694*f2_even8 + 0.08327674157670475*f2_even6 + 0.10193011981724044*f2_even5 + 0.11819453196151841*f2_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0) | (magnitude(f2_legendre18) + magnitude(f2_legendre19) > 3e-07*f2_moment0))
    accepted_end = choose(retry, x, piece_end)
    tmp70 = -accepted_end
    tmp71 = -0.5*x - 0.5*tmp70
    half = stretch*tmp71
    tmp72 = 0.3183098861837907
    tmp73 = quick_reciprocal(E)*half*tmp72
    bending_scale = 8.0*tmp73
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    f0_moment5 = 0.01701710232898165*f0_odd9 + 0.03464465569604299*f0_odd6 + 0.023602748430652642*f0_odd5 + 0.03379584119540881*f0_odd8 + 0.004582342693857537*f0_odd3 + 0.039591885318268016*f0_odd7 + 4.009135212751787e-07*f0_odd0 + 0.0010356978047314795*f0_odd2 + 9.147952627234865e-05*f0_odd1 + 0.012304564182204951*f0_odd4
    f0_moment6 = 0.03257824217111654*f0_even8 + 0.017615484233948316*f0_even5 + 0.03611708086670229*f0_even7 + 0.00038704657569734753*f0_even2 + 0.02907091857748698*f0_even6 + 0.0078263633378271*f0_even4 + 3.068051705856979e-08*f0_even0 + 0.016900170998170965*f0_even9 + 0.0023409676739222767*f0_even3 + 2.083774175398142e-05*f0_even1
    f0_moment7 = 0.013146997931541378*f0_odd5 + 0.03294724461454306*f0_odd7 + 0.031404510893017816*f0_odd8 + 0.016784043149402097*f0_odd9 + 4.746542741300454e-06*f0_odd1 + 0.02439390116483116*f0_odd6 + 0.0001446416619545523*f0_odd2 + 0.001195923137240475*f0_odd3 + 2.347873237069267e-09*f0_odd0 + 0.004977987207727981*f0_odd4
    tmp74 = 2.0*half
    shear_scale = quick_reciprocal(G)*tmp72*tmp74
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    f1_moment3 = 0.036369261918969345*f1_odd8 + 0.01725339771218049*f1_odd9 + 6.845840269549495e-05*f1_odd0 + 0.017557871329758647*f1_odd3 + 0.04237391200497143*f1_odd5 + 0.047576584973754596*f1_odd7 + 0.04920296102649523*f1_odd6 + 0.0017630735006761008*f1_odd1 + 0.007416051006539514*f1_odd2 + 0.030414360944712636*f1_odd4
    f1_moment4 = 5.238883400642265e-06*f1_even0 + 0.043400998791683645*f1_even7 + 0.00040160319797678535*f1_even1 + 0.01713484270108113*f1_even9 + 0.04128703966123933*f1_even6 + 0.031625002530845*f1_even5 + 0.03505894750570412*f1_even8 + 0.008969737086872183*f1_even3 + 0.019345166225829238*f1_even4 + 0.0027714234153679317*f1_even2
    f1_moment5 = 0.01701710232898165*f1_odd9 + 0.03464465569604299*f1_odd6 + 0.023602748430652642*f1_odd5 + 0.03379584119540881*f1_odd8 + 0.004582342693857537*f1_odd3 + 0.039591885318268016*f1_odd7 + 4.009135212751787e-07*f1_odd0 + 0.0010356978047314795*f1_odd2 + 9.147952627234865e-05*f1_odd1 + 0.012304564182204951*f1_odd4
    axial_scale = tmp73
    f2_moment1 = 0.01168968530847279*f2_odd0 + 0.06987892721506596*f2_odd6 + 0.0751780670958715*f2_odd4 + 0.039138638534917926*f2_odd8 + 0.07607370064891265*f2_odd5 + 0.06727537991551728*f2_odd3 + 0.03397949569100315*f2_odd1 + 0.017492974236142406*f2_odd9 + 0.05310218123505124*f2_odd2 + 0.057171600179405445*f2_odd7
    ahead_end_2 = choose(tmp1, (segment_end + tmp70)*per_span, 1.0)
    width = per_span*tmp71
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp75 = behind_origin*tmp3
    d_term0_2 = d_end*behind_origin + d_start*ahead_origin + ahead_origin*tmp75
    d_term1_2 = ahead_origin*tmp3 + tmp5 - tmp75
    tmp76 = behind_origin*tmp6
    t_term0_2 = t_end*behind_origin + t_start*ahead_origin + ahead_origin*tmp76
    t_term1_2 = ahead_origin*tmp6 + tmp8 - tmp76
    tmp77 = square(half)
    tmp78 = (half*square(half))
    tmp79 = square(square(half))
    tmp80 = (half*square(square(half)))
    tmp81 = f1_moment1*half
    tmp82 = f1_moment2*tmp77
    tmp83 = f1_moment3*tmp78
    tmp84 = f1_moment4*tmp79
    tmp85 = f1_moment5*tmp80
    tmp86 = d_term0_2 - t_term0_2
    tmp87 = 3.141592653589793*t_term0_2
    tmp88 = per_span*t_term1_2
    tmp90 = per_span*d_term1_2 - tmp88
    tmp89 = 3.141592653589793*tmp86
    tmp91 = square(per_span)
    tmp94 = 2.0*tmp91
    tmp95 = 0.5*d_term2*tmp94 - 0.5*t_term2*tmp94
    tmp93 = 3.141592653589793*tmp90
    tmp92 = t_term2*tmp91
    tmp96 = 3.141592653589793*tmp95
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = bending_scale*f0_moment2*tmp77
    state["bending_3"] = bending_scale*f0_moment3*tmp78
    state["bending_4"] = bending_scale*f0_moment4*tmp79
    state["bending_5"] = bending_scale*f0_moment5*tmp80
    state["bending_6"] = square((half*square(half)))*bending_scale*f0_moment6
    state["bending_7"] = (half*square((half*square(half))))*bending_scale*f0_moment7
    state["shear_0"] = f1_moment0*shear_scale
    state["shear_1"] = shear_scale*tmp81
    state["shear_2"] = shear_scale*tmp82
    state["shear_3"] = shear_scale*tmp83
    state["shear_4"] = shear_scale*tmp84
    state["shear_5"] = shear_scale*tmp85
    state["axial_0"] = axial_scale*f1_moment0
    state["axial_1"] = axial_scale*tmp81
    state["axial_2"] = axial_scale*tmp82
    state["axial_3"] = axial_scale*tmp83
    state["axial_4"] = axial_scale*tmp84
    state["axial_5"] = axial_scale*tmp85
    state["thermal_0"] = f2_moment0*half
    state["thermal_1"] = f2_moment1*tmp77
    state["section_area_0"] = tmp86*tmp87
    state["section_area_1"] = tmp87*tmp90 + tmp88*tmp89
    state["section_area_2"] = tmp87*tmp95 + tmp88*tmp93 + tmp89*tmp92
    state["section_area_3"] = tmp88*tmp96 + tmp92*tmp93
    state["section_area_4"] = tmp92*tmp96
    state["extent"] = tmp74
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def pipe_general_transverse(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (270 additions, 297 multiplications, 62 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    ahead_end = choose((per_span > 0.0), (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp1 = 0.5*tried
    width_tried = per_span*tmp1
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    d_bulge = d_mid - 0.5*d_end - 0.5*d_start
    tmp2 = 4.0*d_bulge
    tmp3 = behind_mid*tmp2
    d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp3
    d_term1 = d_end + ahead_mid*tmp2 - d_start - tmp3
    d_term2 = -tmp2
    t_bulge = t_mid - 0.5*t_end - 0.5*t_start
    tmp4 = 4.0*t_bulge
    tmp5 = behind_mid*tmp4
    t_term0 = t_end*behind_mid + t_start*ahead_mid + ahead_mid*tmp5
    t_term1 = t_end + ahead_mid*tmp4 - t_start - tmp5
    t_term2 = -tmp4
    d_local1 = d_term1*width_tried
    tmp6 = square(width_tried)
    d_local2 = d_term2*tmp6
    t_local1 = t_term1*width_tried
    t_local2 = t_term2*tmp6
    d_even = 0.005856308436795614*d_local2 + d_term0
    t_even = 0.005856308436795614*t_local2 + t_term0
    tmp7 = 0.07652652113349734*d_local1
    d_node = d_even + tmp7
    tmp8 = 0.07652652113349734*t_local1
    t_node = t_even + tmp8
    tmp9 = d_node - t_node
    tmp10 = quick_reciprocal(t_node)*quick_reciprocal(tmp9)
    f0_right0 = quick_reciprocal(square(t_node) + square(tmp9))*tmp10
    d_node_2 = d_even - tmp7
    t_node_2 = t_even - tmp8
    tmp11 = d_node_2 - t_node_2
    tmp12 = quick_reciprocal(t_node_2)*quick_reciprocal(tmp11)
    f0_left0 = quick_reciprocal(square(t_node_2) + square(tmp11))*tmp12
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    d_even_2 = 0.05188639398032369*d_local2 + d_term0
    t_even_2 = 0.05188639398032369*t_local2 + t_term0
    tmp13 = 0.22778585114164507*d_local1
    d_node_3 = d_even_2 + tmp13
    tmp14 = 0.22778585114164507*t_local1
    t_node_3 = t_even_2 + tmp14
    tmp15 = d_node_3 - t_node_3
    tmp16 = quick_reciprocal(t_node_3)*quick_reciprocal(tmp15)
    f0_right1 = quick_reciprocal(square(t_node_3) + square(tmp15))*tmp16
    d_node_4 = d_even_2 - tmp13
    t_node_4 = t_even_2 - tmp14
    tmp17 = d_node_4 - t_node_4
    tmp18 = quick_reciprocal(t_node_4)*quick_reciprocal(tmp17)
    f0_left1 = quick_reciprocal(square(t_node_4) + square(tmp17))*tmp18
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    d_even_3 = 0.13965624074297703*d_local2 + d_term0
    t_even_3 = 0.13965624074297703*t_local2 + t_term0
    tmp19 = 0.37370608871541955*d_local1
    d_node_5 = d_even_3 + tmp19
    tmp20 = 0.37370608871541955*t_local1
    t_node_5 = t_even_3 + tmp20
    tmp21 = d_node_5 - t_node_5
    tmp22 = quick_reciprocal(t_node_5)*quick_reciprocal(tmp21)
    f0_right2 = quick_reciprocal(square(t_node_5) + square(tmp21))*tmp22
    d_node_6 = d_even_3 - tmp19
    t_node_6 = t_even_3 - tmp20
    tmp23 = d_node_6 - t_node_6
    tmp24 = quick_reciprocal(t_node_6)*quick_reciprocal(tmp23)
    f0_left2 = quick_reciprocal(square(t_node_6) + square(tmp23))*tmp24
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    d_even_4 = 0.2609850936822264*d_local2 + d_term0
    t_even_4 = 0.2609850936822264*t_local2 + t_term0
    tmp25 = 0.5108670019508271*d_local1
    d_node_7 = d_even_4 + tmp25
    tmp26 = 0.5108670019508271*t_local1
    t_node_7 = t_even_4 + tmp26
    tmp27 = d_node_7 - t_node_7
    tmp28 = quick_reciprocal(t_node_7)*quick_reciprocal(tmp27)
    f0_right3 = quick_reciprocal(square(t_node_7) + square(tmp27))*tmp28
    d_node_8 = d_even_4 - tmp25
    t_node_8 = t_even_4 - tmp26
    tmp29 = d_node_8 - t_node_8
    tmp30 = quick_reciprocal(t_node_8)*quick_reciprocal(tmp29)
    f0_left3 = quick_reciprocal(square(t_node_8) + square(tmp29))*tmp30
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    d_even_5 = 0.4045642847657475*d_local2 + d_term0
    t_even_5 = 0.4045642847657475*t_local2 + t_term0
    tmp31 = 0.636053680726515*d_local1
    d_node_9 = d_even_5 + tmp31
    tmp32 = 0.636053680726515*t_local1
    t_node_9 = t_even_5 + tmp32
    tmp33 = d_node_9 - t_node_9
    tmp34 = quick_reciprocal(t_node_9)*quick_reciprocal(tmp33)
    f0_right4 = quick_reciprocal(square(t_node_9) + square(tmp33))*tmp34
    d_node_10 = d_even_5 - tmp31
    t_node_10 = t_even_5 - tmp32
    tmp35 = d_node_10 - t_node_10
    tmp36 = quick_reciprocal(t_node_10)*quick_reciprocal(tmp35)
    f0_left4 = quick_reciprocal(square(t_node_10) + square(tmp35))*tmp36
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    d_even_6 = 0.5570113146004433*d_local2 + d_term0
    t_even_6 = 0.5570113146004433*t_local2 + t_term0
    tmp37 = 0.7463319064601508*d_local1
    d_node_11 = d_even_6 + tmp37
    tmp38 = 0.7463319064601508*t_local1
    t_node_11 = t_even_6 + tmp38
    tmp39 = d_node_11 - t_node_11
    tmp40 = quick_reciprocal(t_node_11)*quick_reciprocal(tmp39)
    f0_right5 = quick_reciprocal(square(t_node_11) + square(tmp39))*tmp40
    d_node_12 = d_even_6 - tmp37
    t_node_12 = t_even_6 - tmp38
    tmp41 = d_node_12 - t_node_12
    tmp42 = quick_reciprocal(t_node_12)*quick_reciprocal(tmp41)
    f0_left5 = quick_reciprocal(square(t_node_12) + square(tmp41))*tmp42
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    d_even_7 = 0.7041172924000904*d_local2 + d_term0
    t_even_7 = 0.7041172924000904*t_local2 + t_term0
    tmp43 = 0.8391169718222188*d_local1
    d_node_13 = d_even_7 + tmp43
    tmp44 = 0.8391169718222188*t_local1
    t_node_13 = t_even_7 + tmp44
    tmp45 = d_node_13 - t_node_13
    tmp46 = quick_reciprocal(t_node_13)*quick_reciprocal(tmp45)
    f0_right6 = quick_reciprocal(square(t_node_13) + square(tmp45))*tmp46
    d_node_14 = d_even_7 - tmp43
    t_node_14 = t_even_7 - tmp44
    tmp47 = d_node_14 - t_node_14
    tmp48 = quick_reciprocal(t_node_14)*quick_reciprocal(tmp47)
    f0_left6 = quick_reciprocal(square(t_node_14) + square(tmp47))*tmp48
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    d_even_8 = 0.8321716520870235*d_local2 + d_term0
    t_even_8 = 0.8321716520870235*t_local2 + t_term0
    tmp49 = 0.912234428251326*d_local1
    d_node_15 = d_even_8 + tmp49
    tmp50 = 0.912234428251326*t_local1
    t_node_15 = t_even_8 + tmp50
    tmp51 = d_node_15 - t_node_15
    tmp52 = quick_reciprocal(t_node_15)*quick_reciprocal(tmp51)
    f0_right7 = quick_reciprocal(square(t_node_15) + square(tmp51))*tmp52
    d_node_16 = d_even_8 - tmp49
    t_node_16 = t_even_8 - tmp50
    tmp53 = d_node_16 - t_node_16
    tmp54 = quick_reciprocal(t_node_16)*quick_reciprocal(tmp53)
    f0_left7 = quick_reciprocal(square(t_node_16) + square(tmp53))*tmp54
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    d_even_9 = 0.9292418765798955*d_local2 + d_term0
    t_even_9 = 0.9292418765798955*t_local2 + t_term0
    tmp55 = 0.9639719272779138*d_local1
    d_node_17 = d_even_9 + tmp55
    tmp56 = 0.9639719272779138*t_local1
    t_node_17 = t_even_9 + tmp56
    tmp57 = d_node_17 - t_node_17
    tmp58 = quick_reciprocal(t_node_17)*quick_reciprocal(tmp57)
    f0_right8 = quick_reciprocal(square(t_node_17) + square(tmp57))*tmp58
    d_node_18 = d_even_9 - tmp55
    t_node_18 = t_even_9 - tmp56
    tmp59 = d_node_18 - t_node_18
    tmp60 = quick_reciprocal(t_node_18)*quick_reciprocal(tmp59)
    f0_left8 = quick_reciprocal(square(t_node_18) + square(tmp59))*tmp60
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    d_even_10 = 0.9863044145193489*d_local2 + d_term0
    t_even_10 = 0.9863044145193489*t_local2 + t_term0
    tmp61 = 0.9931285991850949*d_local1
    d_node_19 = d_even_10 + tmp61
    tmp62 = 0.9931285991850949*t_local1
    t_node_19 = t_even_10 + tmp62
    tmp63 = d_node_19 - t_node_19
    tmp64 = quick_reciprocal(t_node_19)*quick_reciprocal(tmp63)
    f0_right9 = quick_reciprocal(square(t_node_19) + square(tmp63))*tmp64
    d_node_20 = d_even_10 - tmp61
    t_node_20 = t_even_10 - tmp62
    tmp65 = d_node_20 - t_node_20
    tmp66 = quick_reciprocal(t_node_20)*quick_reciprocal(tmp65)
    f0_left9 = quick_reciprocal(square(t_node_20) + square(tmp65))*tmp66
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = tmp10
    f1_left0 = tmp12
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = tmp16
    f1_left1 = tmp18
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = tmp22
    f1_left2 = tmp24
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = tmp28
    f1_left3 = tmp30
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = tmp34
    f1_left4 = tmp36
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = tmp40
    f1_left5 = tmp42
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = tmp46
    f1_left6 = tmp48
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = tmp52
    f1_left7 = tmp54
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = tmp58
    f1_left8 = tmp60
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = tmp64
    f1_left9 = tmp66
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    tmp67 = 0.3183098861837907
    tmp68 = quick_reciprocal(E)*half*tmp67
    bending_scale = 8.0*tmp68
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    tmp69 = 2.0*half
    shear_scale = quick_reciprocal(G)*tmp67*tmp69
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    axial_scale = tmp68
    tmp70 = square(half)
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = bending_scale*f0_moment2*tmp70
    state["bending_3"] = (half*square(half))*bending_scale*f0_moment3
    state["bending_4"] = square(square(half))*bending_scale*f0_moment4
    state["shear_0"] = f1_moment0*shear_scale
    state["shear_1"] = f1_moment1*half*shear_scale
    state["shear_2"] = f1_moment2*shear_scale*tmp70
    state["axial_0"] = axial_scale*f1_moment0
    state["extent"] = tmp69
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def pipe_general_sample(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """The section at a point. (12 additions, 23 multiplications, 0 divisions)"""
    length = state["length"]
    next_joint = state["next_joint"]
    per_span = state["per_span"]
    probe = state["probe"]
    sampled_EA = state["sampled_EA"]
    sampled_EI = state["sampled_EI"]
    sampled_GAs = state["sampled_GAs"]
    sampled_area = state["sampled_area"]
    sampled_depth = state["sampled_depth"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stop = state["stop"]
    at = lesser(greater(stop, segment_start), segment_end)
    tmp0 = -at
    behind_stop = (-segment_start - tmp0)*per_span
    ahead_stop = choose((per_span > 0.0), (segment_end + tmp0)*per_span, 1.0)
    d_bulge = d_mid - 0.5*d_end - 0.5*d_start
    tmp1 = 4.0*ahead_stop*behind_stop
    d_here = d_end*behind_stop + d_start*ahead_stop + d_bulge*tmp1
    t_bulge = t_mid - 0.5*t_end - 0.5*t_start
    t_here = t_end*behind_stop + t_start*ahead_stop + t_bulge*tmp1
    here = (probe >= segment_start) & (probe < segment_end)
    tmp2 = d_here - t_here
    tmp3 = 3.141592653589793*t_here*tmp2
    tmp4 = E*tmp3
    state["sampled_EI"] = choose(here, 0.125*(square(t_here) + square(tmp2))*tmp4, sampled_EI)
    state["sampled_EA"] = choose(here, tmp4, sampled_EA)
    state["sampled_GAs"] = choose(here, 0.5*G*tmp3, sampled_GAs)
    state["sampled_area"] = choose(here, tmp3, sampled_area)
    state["sampled_depth"] = choose(here, d_here, sampled_depth)
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def pipe_general_hermite(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of EI and EA over a piece, by quadrature. (234 additions, 242 multiplications, 0 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    ahead_end = choose((per_span > 0.0), (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp1 = 0.5*tried
    width_tried = per_span*tmp1
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    d_bulge = d_mid - 0.5*d_end - 0.5*d_start
    tmp2 = 4.0*d_bulge
    tmp3 = behind_mid*tmp2
    d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp3
    d_term1 = d_end + ahead_mid*tmp2 - d_start - tmp3
    d_term2 = -tmp2
    t_bulge = t_mid - 0.5*t_end - 0.5*t_start
    tmp4 = 4.0*t_bulge
    tmp5 = behind_mid*tmp4
    t_term0 = t_end*behind_mid + t_start*ahead_mid + ahead_mid*tmp5
    t_term1 = t_end + ahead_mid*tmp4 - t_start - tmp5
    t_term2 = -tmp4
    d_local1 = d_term1*width_tried
    tmp6 = square(width_tried)
    d_local2 = d_term2*tmp6
    t_local1 = t_term1*width_tried
    t_local2 = t_term2*tmp6
    d_even = 0.005856308436795614*d_local2 + d_term0
    t_even = 0.005856308436795614*t_local2 + t_term0
    tmp7 = 0.07652652113349734*d_local1
    d_node = d_even + tmp7
    tmp8 = 0.07652652113349734*t_local1
    t_node = t_even + tmp8
    tmp9 = d_node - t_node
    tmp10 = t_node*tmp9
    f0_right0 = (square(t_node) + square(tmp9))*tmp10
    d_node_2 = d_even - tmp7
    t_node_2 = t_even - tmp8
    tmp11 = d_node_2 - t_node_2
    tmp12 = t_node_2*tmp11
    f0_left0 = (square(t_node_2) + square(tmp11))*tmp12
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    d_even_2 = 0.05188639398032369*d_local2 + d_term0
    t_even_2 = 0.05188639398032369*t_local2 + t_term0
    tmp13 = 0.22778585114164507*d_local1
    d_node_3 = d_even_2 + tmp13
    tmp14 = 0.22778585114164507*t_local1
    t_node_3 = t_even_2 + tmp14
    tmp15 = d_node_3 - t_node_3
    tmp16 = t_node_3*tmp15
    f0_right1 = (square(t_node_3) + square(tmp15))*tmp16
    d_node_4 = d_even_2 - tmp13
    t_node_4 = t_even_2 - tmp14
    tmp17 = d_node_4 - t_node_4
    tmp18 = t_node_4*tmp17
    f0_left1 = (square(t_node_4) + square(tmp17))*tmp18
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    d_even_3 = 0.13965624074297703*d_local2 + d_term0
    t_even_3 = 0.13965624074297703*t_local2 + t_term0
    tmp19 = 0.37370608871541955*d_local1
    d_node_5 = d_even_3 + tmp19
    tmp20 = 0.37370608871541955*t_local1
    t_node_5 = t_even_3 + tmp20
    tmp21 = d_node_5 - t_node_5
    tmp22 = t_node_5*tmp21
    f0_right2 = (square(t_node_5) + square(tmp21))*tmp22
    d_node_6 = d_even_3 - tmp19
    t_node_6 = t_even_3 - tmp20
    tmp23 = d_node_6 - t_node_6
    tmp24 = t_node_6*tmp23
    f0_left2 = (square(t_node_6) + square(tmp23))*tmp24
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    d_even_4 = 0.2609850936822264*d_local2 + d_term0
    t_even_4 = 0.2609850936822264*t_local2 + t_term0
    tmp25 = 0.5108670019508271*d_local1
    d_node_7 = d_even_4 + tmp25
    tmp26 = 0.5108670019508271*t_local1
    t_node_7 = t_even_4 + tmp26
    tmp27 = d_node_7 - t_node_7
    tmp28 = t_node_7*tmp27
    f0_right3 = (square(t_node_7) + square(tmp27))*tmp28
    d_node_8 = d_even_4 - tmp25
    t_node_8 = t_even_4 - tmp26
    tmp29 = d_node_8 - t_node_8
    tmp30 = t_node_8*tmp29
    f0_left3 = (square(t_node_8) + square(tmp29))*tmp30
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    d_even_5 = 0.4045642847657475*d_local2 + d_term0
    t_even_5 = 0.4045642847657475*t_local2 + t_term0
    tmp31 = 0.636053680726515*d_local1
    d_node_9 = d_even_5 + tmp31
    tmp32 = 0.636053680726515*t_local1
    t_node_9 = t_even_5 + tmp32
    tmp33 = d_node_9 - t_node_9
    tmp34 = t_node_9*tmp33
    f0_right4 = (square(t_node_9) + square(tmp33))*tmp34
    d_node_10 = d_even_5 - tmp31
    t_node_10 = t_even_5 - tmp32
    tmp35 = d_node_10 - t_node_10
    tmp36 = t_node_10*tmp35
    f0_left4 = (square(t_node_10) + square(tmp35))*tmp36
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    d_even_6 = 0.5570113146004433*d_local2 + d_term0
    t_even_6 = 0.5570113146004433*t_local2 + t_term0
    tmp37 = 0.7463319064601508*d_local1
    d_node_11 = d_even_6 + tmp37
    tmp38 = 0.7463319064601508*t_local1
    t_node_11 = t_even_6 + tmp38
    tmp39 = d_node_11 - t_node_11
    tmp40 = t_node_11*tmp39
    f0_right5 = (square(t_node_11) + square(tmp39))*tmp40
    d_node_12 = d_even_6 - tmp37
    t_node_12 = t_even_6 - tmp38
    tmp41 = d_node_12 - t_node_12
    tmp42 = t_node_12*tmp41
    f0_left5 = (square(t_node_12) + square(tmp41))*tmp42
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    d_even_7 = 0.7041172924000904*d_local2 + d_term0
    t_even_7 = 0.7041172924000904*t_local2 + t_term0
    tmp43 = 0.8391169718222188*d_local1
    d_node_13 = d_even_7 + tmp43
    tmp44 = 0.8391169718222188*t_local1
    t_node_13 = t_even_7 + tmp44
    tmp45 = d_node_13 - t_node_13
    tmp46 = t_node_13*tmp45
    f0_right6 = (square(t_node_13) + square(tmp45))*tmp46
    d_node_14 = d_even_7 - tmp43
    t_node_14 = t_even_7 - tmp44
    tmp47 = d_node_14 - t_node_14
    tmp48 = t_node_14*tmp47
    f0_left6 = (square(t_node_14) + square(tmp47))*tmp48
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    d_even_8 = 0.8321716520870235*d_local2 + d_term0
    t_even_8 = 0.8321716520870235*t_local2 + t_term0
    tmp49 = 0.912234428251326*d_local1
    d_node_15 = d_even_8 + tmp49
    tmp50 = 0.912234428251326*t_local1
    t_node_15 = t_even_8 + tmp50
    tmp51 = d_node_15 - t_node_15
    tmp52 = t_node_15*tmp51
    f0_right7 = (square(t_node_15) + square(tmp51))*tmp52
    d_node_16 = d_even_8 - tmp49
    t_node_16 = t_even_8 - tmp50
    tmp53 = d_node_16 - t_node_16
    tmp54 = t_node_16*tmp53
    f0_left7 = (square(t_node_16) + square(tmp53))*tmp54
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    d_even_9 = 0.9292418765798955*d_local2 + d_term0
    t_even_9 = 0.9292418765798955*t_local2 + t_term0
    tmp55 = 0.9639719272779138*d_local1
    d_node_17 = d_even_9 + tmp55
    tmp56 = 0.9639719272779138*t_local1
    t_node_17 = t_even_9 + tmp56
    tmp57 = d_node_17 - t_node_17
    tmp58 = t_node_17*tmp57
    f0_right8 = (square(t_node_17) + square(tmp57))*tmp58
    d_node_18 = d_even_9 - tmp55
    t_node_18 = t_even_9 - tmp56
    tmp59 = d_node_18 - t_node_18
    tmp60 = t_node_18*tmp59
    f0_left8 = (square(t_node_18) + square(tmp59))*tmp60
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    d_even_10 = 0.9863044145193489*d_local2 + d_term0
    t_even_10 = 0.9863044145193489*t_local2 + t_term0
    tmp61 = 0.9931285991850949*d_local1
    d_node_19 = d_even_10 + tmp61
    tmp62 = 0.9931285991850949*t_local1
    t_node_19 = t_even_10 + tmp62
    tmp63 = d_node_19 - t_node_19
    tmp64 = t_node_19*tmp63
    f0_right9 = (square(t_node_19) + square(tmp63))*tmp64
    d_node_20 = d_even_10 - tmp61
    t_node_20 = t_even_10 - tmp62
    tmp65 = d_node_20 - t_node_20
    tmp66 = t_node_20*tmp65
    f0_left9 = (square(t_node_20) + square(tmp65))*tmp66
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = tmp10
    f1_left0 = tmp12
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = tmp16
    f1_left1 = tmp18
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = tmp22
    f1_left2 = tmp24
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = tmp28
    f1_left3 = tmp30
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = tmp34
    f1_left4 = tmp36
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = tmp40
    f1_left5 = tmp42
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = tmp46
    f1_left6 = tmp48
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = tmp52
    f1_left7 = tmp54
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = tmp58
    f1_left8 = tmp60
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = tmp64
    f1_left9 = tmp66
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    tmp67 = (half > 0.0)
    tmp68 = 3.141592653589793*E*half
    bending_scale = choose(tmp67, 0.125*tmp68, 0.0)
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    axial_scale = choose(tmp67, tmp68, 0.0)
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = square(half)*bending_scale*f0_moment2
    state["bending_3"] = 0.0
    state["bending_4"] = 0.0
    state["shear_0"] = 0.0
    state["shear_1"] = 0.0
    state["shear_2"] = 0.0
    state["axial_0"] = axial_scale*f1_moment0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def pipe_minor_general_enter(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Checks the segment. (15 additions, 11 multiplications, 0 divisions)"""
    gradient = state["gradient"]
    tmp0 = 0.5*d_end + 0.5*d_start - 2.0*d_mid
    control = -tmp0
    least = 0.0009990009990009992*greater(greater(d_start, d_end), d_mid)
    margin = d_start - least
    margin_2 = d_end - least
    control_2 = -least - tmp0
    tmp1 = 0.5*t_end + 0.5*t_start - 2.0*t_mid
    control_3 = -tmp1
    least_2 = 0.0009990009990009992*greater(greater(t_start, t_end), t_mid)
    tmp2 = -t_start
    margin_3 = -least_2 - tmp2
    tmp3 = -t_end
    margin_4 = -least_2 - tmp3
    control_4 = -least_2 - tmp1
    margin_5 = d_start - 2.0*t_start
    margin_6 = d_end - 2.0*t_end
    control_5 = -tmp0 - tmp2 - tmp3 - 4.0*t_mid
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_end >= 1e-15) & (d_mid >= 1e-15) & (d_start >= 1e-15) & (d_end <= 1000000000000000.0) & (d_mid <= 1000000000000000.0) & (d_start <= 1000000000000000.0), 60)
    require((d_end > 0.0) & (d_start > 0.0) & ((control >= 0.0) | (d_end*d_start > square(control))), 62)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 61)
    require((t_end >= 1e-15) & (t_mid >= 1e-15) & (t_start >= 1e-15) & (t_end <= 1000000000000000.0) & (t_mid <= 1000000000000000.0) & (t_start <= 1000000000000000.0), 65)
    require((t_end > 0.0) & (t_start > 0.0) & ((control_3 >= 0.0) | (t_end*t_start > square(control_3))), 66)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_4 >= 0.0) | (margin_3*margin_4 > square(control_4))), 67)
    require((G >= 1e-40), 11)
    require((margin_5 > 0.0) & (margin_6 > 0.0) & ((control_5 >= 0.0) | (margin_5*margin_6 > square(control_5))), 64)
    require((gradient == 0.0) | (L == 0.0), 36)


@_kernel
def pipe_minor_general_full(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (342 additions, 411 multiplications, 61 divisions)"""
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stretch = state["stretch"]
    x = state["x"]
    tmp0 = -x
    behind_x = (-segment_start - tmp0)*per_span
    tmp1 = (per_span > 0.0)
    ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, 1.0)
    tried = piece_end + tmp0
    tmp2 = 0.5*tried
    width_tried = per_span*tmp2
    behind_mid = behind_x + width_tried
    ahead_mid = ahead_end + width_tried
    d_bulge = d_mid - 0.5*d_end - 0.5*d_start
    tmp3 = 4.0*d_bulge
    tmp4 = behind_mid*tmp3
    d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp4
    tmp5 = d_end - d_start
    d_term1 = ahead_mid*tmp3 + tmp5 - tmp4
    d_term2 = -tmp3
    t_bulge = t_mid - 0.5*t_end - 0.5*t_start
    tmp6 = 4.0*t_bulge
    tmp7 = behind_mid*tmp6
    t_term0 = t_end*behind_mid + t_start*ahead_mid + ahead_mid*tmp7
    tmp8 = t_end - t_start
    t_term1 = ahead_mid*tmp6 + tmp8 - tmp7
    t_term2 = -tmp6
    d_local1 = d_term1*width_tried
    tmp9 = square(width_tried)
    d_local2 = d_term2*tmp9
    t_local1 = t_term1*width_tried
    t_local2 = t_term2*tmp9
    d_even = 0.005856308436795614*d_local2 + d_term0
    t_even = 0.005856308436795614*t_local2 + t_term0
    tmp10 = 0.07652652113349734*d_local1
    d_node = d_even + tmp10
    tmp11 = 0.07652652113349734*t_local1
    t_node = t_even + tmp11
    tmp12 = d_node - t_node
    tmp13 = quick_reciprocal(t_node)*quick_reciprocal(tmp12)
    f0_right0 = quick_reciprocal(square(t_node) + square(tmp12))*tmp13
    d_node_2 = d_even - tmp10
    t_node_2 = t_even - tmp11
    tmp14 = d_node_2 - t_node_2
    tmp15 = quick_reciprocal(t_node_2)*quick_reciprocal(tmp14)
    f0_left0 = quick_reciprocal(square(t_node_2) + square(tmp14))*tmp15
    f0_even0 = f0_left0 + f0_right0
    f0_odd0 = f0_right0 - f0_left0
    d_even_2 = 0.05188639398032369*d_local2 + d_term0
    t_even_2 = 0.05188639398032369*t_local2 + t_term0
    tmp16 = 0.22778585114164507*d_local1
    d_node_3 = d_even_2 + tmp16
    tmp17 = 0.22778585114164507*t_local1
    t_node_3 = t_even_2 + tmp17
    tmp18 = d_node_3 - t_node_3
    tmp19 = quick_reciprocal(t_node_3)*quick_reciprocal(tmp18)
    f0_right1 = quick_reciprocal(square(t_node_3) + square(tmp18))*tmp19
    d_node_4 = d_even_2 - tmp16
    t_node_4 = t_even_2 - tmp17
    tmp20 = d_node_4 - t_node_4
    tmp21 = quick_reciprocal(t_node_4)*quick_reciprocal(tmp20)
    f0_left1 = quick_reciprocal(square(t_node_4) + square(tmp20))*tmp21
    f0_even1 = f0_left1 + f0_right1
    f0_odd1 = f0_right1 - f0_left1
    d_even_3 = 0.13965624074297703*d_local2 + d_term0
    t_even_3 = 0.13965624074297703*t_local2 + t_term0
    tmp22 = 0.37370608871541955*d_local1
    d_node_5 = d_even_3 + tmp22
    tmp23 = 0.37370608871541955*t_local1
    t_node_5 = t_even_3 + tmp23
    tmp24 = d_node_5 - t_node_5
    tmp25 = quick_reciprocal(t_node_5)*quick_reciprocal(tmp24)
    f0_right2 = quick_reciprocal(square(t_node_5) + square(tmp24))*tmp25
    d_node_6 = d_even_3 - tmp22
    t_node_6 = t_even_3 - tmp23
    tmp26 = d_node_6 - t_node_6
    tmp27 = quick_reciprocal(t_node_6)*quick_reciprocal(tmp26)
    f0_left2 = quick_reciprocal(square(t_node_6) + square(tmp26))*tmp27
    f0_even2 = f0_left2 + f0_right2
    f0_odd2 = f0_right2 - f0_left2
    d_even_4 = 0.2609850936822264*d_local2 + d_term0
    t_even_4 = 0.2609850936822264*t_local2 + t_term0
    tmp28 = 0.5108670019508271*d_local1
    d_node_7 = d_even_4 + tmp28
    tmp29 = 0.5108670019508271*t_local1
    t_node_7 = t_even_4 + tmp29
    tmp30 = d_node_7 - t_node_7
    tmp31 = quick_reciprocal(t_node_7)*quick_reciprocal(tmp30)
    f0_right3 = quick_reciprocal(square(t_node_7) + square(tmp30))*tmp31
    d_node_8 = d_even_4 - tmp28
    t_node_8 = t_even_4 - tmp29
    tmp32 = d_node_8 - t_node_8
    tmp33 = quick_reciprocal(t_node_8)*quick_reciprocal(tmp32)
    f0_left3 = quick_reciprocal(square(t_node_8) + square(tmp32))*tmp33
    f0_even3 = f0_left3 + f0_right3
    f0_odd3 = f0_right3 - f0_left3
    d_even_5 = 0.4045642847657475*d_local2 + d_term0
    t_even_5 = 0.4045642847657475*t_local2 + t_term0
    tmp34 = 0.636053680726515*d_local1
    d_node_9 = d_even_5 + tmp34
    tmp35 = 0.636053680726515*t_local1
    t_node_9 = t_even_5 + tmp35
    tmp36 = d_node_9 - t_node_9
    tmp37 = quick_reciprocal(t_node_9)*quick_reciprocal(tmp36)
    f0_right4 = quick_reciprocal(square(t_node_9) + square(tmp36))*tmp37
    d_node_10 = d_even_5 - tmp34
    t_node_10 = t_even_5 - tmp35
    tmp38 = d_node_10 - t_node_10
    tmp39 = quick_reciprocal(t_node_10)*quick_reciprocal(tmp38)
    f0_left4 = quick_reciprocal(square(t_node_10) + square(tmp38))*tmp39
    f0_even4 = f0_left4 + f0_right4
    f0_odd4 = f0_right4 - f0_left4
    d_even_6 = 0.5570113146004433*d_local2 + d_term0
    t_even_6 = 0.5570113146004433*t_local2 + t_term0
    tmp40 = 0.7463319064601508*d_local1
    d_node_11 = d_even_6 + tmp40
    tmp41 = 0.7463319064601508*t_local1
    t_node_11 = t_even_6 + tmp41
    tmp42 = d_node_11 - t_node_11
    tmp43 = quick_reciprocal(t_node_11)*quick_reciprocal(tmp42)
    f0_right5 = quick_reciprocal(square(t_node_11) + square(tmp42))*tmp43
    d_node_12 = d_even_6 - tmp40
    t_node_12 = t_even_6 - tmp41
    tmp44 = d_node_12 - t_node_12
    tmp45 = quick_reciprocal(t_node_12)*quick_reciprocal(tmp44)
    f0_left5 = quick_reciprocal(square(t_node_12) + square(tmp44))*tmp45
    f0_even5 = f0_left5 + f0_right5
    f0_odd5 = f0_right5 - f0_left5
    d_even_7 = 0.7041172924000904*d_local2 + d_term0
    t_even_7 = 0.7041172924000904*t_local2 + t_term0
    tmp46 = 0.8391169718222188*d_local1
    d_node_13 = d_even_7 + tmp46
    tmp47 = 0.8391169718222188*t_local1
    t_node_13 = t_even_7 + tmp47
    tmp48 = d_node_13 - t_node_13
    tmp49 = quick_reciprocal(t_node_13)*quick_reciprocal(tmp48)
    f0_right6 = quick_reciprocal(square(t_node_13) + square(tmp48))*tmp49
    d_node_14 = d_even_7 - tmp46
    t_node_14 = t_even_7 - tmp47
    tmp50 = d_node_14 - t_node_14
    tmp51 = quick_reciprocal(t_node_14)*quick_reciprocal(tmp50)
    f0_left6 = quick_reciprocal(square(t_node_14) + square(tmp50))*tmp51
    f0_even6 = f0_left6 + f0_right6
    f0_odd6 = f0_right6 - f0_left6
    d_even_8 = 0.8321716520870235*d_local2 + d_term0
    t_even_8 = 0.8321716520870235*t_local2 + t_term0
    tmp52 = 0.912234428251326*d_local1
    d_node_15 = d_even_8 + tmp52
    tmp53 = 0.912234428251326*t_local1
    t_node_15 = t_even_8 + tmp53
    tmp54 = d_node_15 - t_node_15
    tmp55 = quick_reciprocal(t_node_15)*quick_reciprocal(tmp54)
    f0_right7 = quick_reciprocal(square(t_node_15) + square(tmp54))*tmp55
    d_node_16 = d_even_8 - tmp52
    t_node_16 = t_even_8 - tmp53
    tmp56 = d_node_16 - t_node_16
    tmp57 = quick_reciprocal(t_node_16)*quick_reciprocal(tmp56)
    f0_left7 = quick_reciprocal(square(t_node_16) + square(tmp56))*tmp57
    f0_even7 = f0_left7 + f0_right7
    f0_odd7 = f0_right7 - f0_left7
    d_even_9 = 0.9292418765798955*d_local2 + d_term0
    t_even_9 = 0.9292418765798955*t_local2 + t_term0
    tmp58 = 0.9639719272779138*d_local1
    d_node_17 = d_even_9 + tmp58
    tmp59 = 0.9639719272779138*t_local1
    t_node_17 = t_even_9 + tmp59
    tmp60 = d_node_17 - t_node_17
    tmp61 = quick_reciprocal(t_node_17)*quick_reciprocal(tmp60)
    f0_right8 = quick_reciprocal(square(t_node_17) + square(tmp60))*tmp61
    d_node_18 = d_even_9 - tmp58
    t_node_18 = t_even_9 - tmp59
    tmp62 = d_node_18 - t_node_18
    tmp63 = quick_reciprocal(t_node_18)*quick_reciprocal(tmp62)
    f0_left8 = quick_reciprocal(square(t_node_18) + square(tmp62))*tmp63
    f0_even8 = f0_left8 + f0_right8
    f0_odd8 = f0_right8 - f0_left8
    d_even_10 = 0.9863044145193489*d_local2 + d_term0
    t_even_10 = 0.9863044145193489*t_local2 + t_term0
    tmp64 = 0.9931285991850949*d_local1
    d_node_19 = d_even_10 + tmp64
    tmp65 = 0.9931285991850949*t_local1
    t_node_19 = t_even_10 + tmp65
    tmp66 = d_node_19 - t_node_19
    tmp67 = quick_reciprocal(t_node_19)*quick_reciprocal(tmp66)
    f0_right9 = quick_reciprocal(square(t_node_19) + square(tmp66))*tmp67
    d_node_20 = d_even_10 - tmp64
    t_node_20 = t_even_10 - tmp65
    tmp68 = d_node_20 - t_node_20
    tmp69 = quick_reciprocal(t_node_20)*quick_reciprocal(tmp68)
    f0_left9 = quick_reciprocal(square(t_node_20) + square(tmp68))*tmp69
    f0_even9 = f0_left9 + f0_right9
    f0_odd9 = f0_right9 - f0_left9
    f1_right0 = tmp13
    f1_left0 = tmp15
    f1_even0 = f1_left0 + f1_right0
    f1_odd0 = f1_right0 - f1_left0
    f1_right1 = tmp19
    f1_left1 = tmp21
    f1_even1 = f1_left1 + f1_right1
    f1_odd1 = f1_right1 - f1_left1
    f1_right2 = tmp25
    f1_left2 = tmp27
    f1_even2 = f1_left2 + f1_right2
    f1_odd2 = f1_right2 - f1_left2
    f1_right3 = tmp31
    f1_left3 = tmp33
    f1_even3 = f1_left3 + f1_right3
    f1_odd3 = f1_right3 - f1_left3
    f1_right4 = tmp37
    f1_left4 = tmp39
    f1_even4 = f1_left4 + f1_right4
    f1_odd4 = f1_right4 - f1_left4
    f1_right5 = tmp43
    f1_left5 = tmp45
    f1_even5 = f1_left5 + f1_right5
    f1_odd5 = f1_right5 - f1_left5
    f1_right6 = tmp49
    f1_left6 = tmp51
    f1_even6 = f1_left6 + f1_right6
    f1_odd6 = f1_right6 - f1_left6
    f1_right7 = tmp55
    f1_left7 = tmp57
    f1_even7 = f1_left7 + f1_right7
    f1_odd7 = f1_right7 - f1_left7
    f1_right8 = tmp61
    f1_left8 = tmp63
    f1_even8 = f1_left8 + f1_right8
    f1_odd8 = f1_right8 - f1_left8
    f1_right9 = tmp67
    f1_left9 = tmp69
    f1_even9 = f1_left9 + f1_right9
    f1_odd9 = f1_right9 - f1_left9
    f0_legendre18 = 0.08283666506667865*f0_even9 + 0.46004441062588863*f0_even1 + 0.8516817184994455*f0_even5 + 0.5024279548484706*f0_even7 + 0.8558671090611757*f0_even3 - 0.1601510197053275*f0_even0 - 0.2774731317912958*f0_even8 - 0.7017057024963389*f0_even2 - 0.7073622704303778*f0_even6 - 0.906165733678319*f0_even4
    f0_legendre19 = 0.2828259232401669*f0_odd7 + 0.8603008700823492*f0_odd3 + 1.0371101650464325*f0_odd1 + 0.58599942984647*f0_odd5 + 0.042832063200109585*f0_odd9 - 0.432883730175056*f0_odd6 - 0.9642212734076209*f0_odd2 - 1.0746563623111902*f0_odd0 - 0.1478115687602048*f0_odd8 - 0.7315866000416753*f0_odd4
    f0_moment0 = 0.14917298647260374*f0_even1 + 0.15275338713072584*f0_even0 + 0.13168863844917664*f0_even3 + 0.06267204833410907*f0_even7 + 0.017614007139152118*f0_even9 + 0.14209610931838204*f0_even2 + 0.04060142980038694*f0_even8 + 0.08327674157670475*f0_even6 + 0.10193011981724044*f0_even5 + 0.11819453196151841*f0_even4
    f1_legendre18 = 0.08283666506667865*f1_even9 + 0.46004441062588863*f1_even1 + 0.8516817184994455*f1_even5 + 0.5024279548484706*f1_even7 + 0.8558671090611757*f1_even3 - 0.1601510197053275*f1_even0 - 0.2774731317912958*f1_even8 - 0.7017057024963389*f1_even2 - 0.7073622704303778*f1_even6 - 0.906165733678319*f1_even4
    f1_legendre19 = 0.2828259232401669*f1_odd7 + 0.8603008700823492*f1_odd3 + 1.0371101650464325*f1_odd1 + 0.58599942984647*f1_odd5 + 0.042832063200109585*f1_odd9 - 0.432883730175056*f1_odd6 - 0.9642212734076209*f1_odd2 - 1.0746563623111902*f1_odd0 - 0.1478115687602048*f1_odd8 - 0.7315866000416753*f1_odd4
    f1_moment0 = 0.14917298647260374*f1_even1 + 0.15275338713072584*f1_even0 + 0.13168863844917664*f1_even3 + 0.06267204833410907*f1_even7 + 0.017614007139152118*f1_even9 + 0.14209610931838204*f1_even2 + 0.04060142980038694*f1_even8 + 0.08327674157670475*f1_even6 + 0.10193011981724044*f1_even5 + 0.11819453196151841*f1_even4
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre18) + magnitude(f0_legendre19) > 3e-07*f0_moment0) | (magnitude(f1_legendre18) + magnitude(f1_legendre19) > 3e-07*f1_moment0))
    accepted_end = choose(retry, x, piece_end)
    tmp70 = -accepted_end
    tmp71 = -0.5*x - 0.5*tmp70
    half = stretch*tmp71
    tmp72 = 0.3183098861837907*quick_reciprocal(E)*half
    bending_scale = 8.0*tmp72
    f0_moment1 = 0.01168968530847279*f0_odd0 + 0.06987892721506596*f0_odd6 + 0.0751780670958715*f0_odd4 + 0.039138638534917926*f0_odd8 + 0.07607370064891265*f0_odd5 + 0.06727537991551728*f0_odd3 + 0.03397949569100315*f0_odd1 + 0.017492974236142406*f0_odd9 + 0.05310218123505124*f0_odd2 + 0.057171600179405445*f0_odd7
    f0_moment2 = 0.05677623003678179*f0_even5 + 0.04781728628623398*f0_even4 + 0.0343687716425432*f0_even3 + 0.03772854881953845*f0_even8 + 0.019844608451608348*f0_even2 + 0.058636593798891384*f0_even6 + 0.0077400483473390146*f0_even1 + 0.017372772998721062*f0_even9 + 0.05215390200187333*f0_even7 + 0.0008945709498027764*f0_even0
    f0_moment3 = 0.036369261918969345*f0_odd8 + 0.01725339771218049*f0_odd9 + 6.845840269549495e-05*f0_odd0 + 0.017557871329758647*f0_odd3 + 0.04237391200497143*f0_odd5 + 0.047576584973754596*f0_odd7 + 0.04920296102649523*f0_odd6 + 0.0017630735006761008*f0_odd1 + 0.007416051006539514*f0_odd2 + 0.030414360944712636*f0_odd4
    f0_moment4 = 5.238883400642265e-06*f0_even0 + 0.043400998791683645*f0_even7 + 0.00040160319797678535*f0_even1 + 0.01713484270108113*f0_even9 + 0.04128703966123933*f0_even6 + 0.031625002530845*f0_even5 + 0.03505894750570412*f0_even8 + 0.008969737086872183*f0_even3 + 0.019345166225829238*f0_even4 + 0.0027714234153679317*f0_even2
    f0_moment5 = 0.01701710232898165*f0_odd9 + 0.03464465569604299*f0_odd6 + 0.023602748430652642*f0_odd5 + 0.03379584119540881*f0_odd8 + 0.004582342693857537*f0_odd3 + 0.039591885318268016*f0_odd7 + 4.009135212751787e-07*f0_odd0 + 0.0010356978047314795*f0_odd2 + 9.147952627234865e-05*f0_odd1 + 0.012304564182204951*f0_odd4
    f0_moment6 = 0.03257824217111654*f0_even8 + 0.017615484233948316*f0_even5 + 0.03611708086670229*f0_even7 + 0.00038704657569734753*f0_even2 + 0.02907091857748698*f0_even6 + 0.0078263633378271*f0_even4 + 3.068051705856979e-08*f0_even0 + 0.016900170998170965*f0_even9 + 0.0023409676739222767*f0_even3 + 2.083774175398142e-05*f0_even1
    f0_moment7 = 0.013146997931541378*f0_odd5 + 0.03294724461454306*f0_odd7 + 0.031404510893017816*f0_odd8 + 0.016784043149402097*f0_odd9 + 4.746542741300454e-06*f0_odd1 + 0.02439390116483116*f0_odd6 + 0.0001446416619545523*f0_odd2 + 0.001195923137240475*f0_odd3 + 2.347873237069267e-09*f0_odd0 + 0.004977987207727981*f0_odd4
    axial_scale = tmp72
    f1_moment1 = 0.01168968530847279*f1_odd0 + 0.06987892721506596*f1_odd6 + 0.0751780670958715*f1_odd4 + 0.039138638534917926*f1_odd8 + 0.07607370064891265*f1_odd5 + 0.06727537991551728*f1_odd3 + 0.03397949569100315*f1_odd1 + 0.017492974236142406*f1_odd9 + 0.05310218123505124*f1_odd2 + 0.057171600179405445*f1_odd7
    f1_moment2 = 0.05677623003678179*f1_even5 + 0.04781728628623398*f1_even4 + 0.0343687716425432*f1_even3 + 0.03772854881953845*f1_even8 + 0.019844608451608348*f1_even2 + 0.058636593798891384*f1_even6 + 0.0077400483473390146*f1_even1 + 0.017372772998721062*f1_even9 + 0.05215390200187333*f1_even7 + 0.0008945709498027764*f1_even0
    f1_moment3 = 0.036369261918969345*f1_odd8 + 0.01725339771218049*f1_odd9 + 6.845840269549495e-05*f1_odd0 + 0.017557871329758647*f1_odd3 + 0.04237391200497143*f1_odd5 + 0.047576584973754596*f1_odd7 + 0.04920296102649523*f1_odd6 + 0.0017630735006761008*f1_odd1 + 0.007416051006539514*f1_odd2 + 0.030414360944712636*f1_odd4
    f1_moment4 = 5.238883400642265e-06*f1_even0 + 0.043400998791683645*f1_even7 + 0.00040160319797678535*f1_even1 + 0.01713484270108113*f1_even9 + 0.04128703966123933*f1_even6 + 0.031625002530845*f1_even5 + 0.03505894750570412*f1_even8 + 0.008969737086872183*f1_even3 + 0.019345166225829238*f1_even4 + 0.0027714234153679317*f1_even2
    f1_moment5 = 0.01701710232898165*f1_odd9 + 0.03464465569604299*f1_odd6 + 0.023602748430652642*f1_odd5 + 0.03379584119540881*f1_odd8 + 0.004582342693857537*f1_odd3 + 0.039591885318268016*f1_odd7 + 4.009135212751787e-07*f1_odd0 + 0.0010356978047314795*f1_odd2 + 9.147952627234865e-05*f1_odd1 + 0.012304564182204951*f1_odd4
    ahead_end_2 = choose(tmp1, (segment_end + tmp70)*per_span, 1.0)
    width = per_span*tmp71
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp73 = behind_origin*tmp3
    d_term0_2 = d_end*behind_origin + d_start*ahead_origin + ahead_origin*tmp73
    d_term1_2 = ahead_origin*tmp3 + tmp5 - tmp73
    tmp74 = behind_origin*tmp6
    t_term0_2 = t_end*behind_origin + t_start*ahead_origin + ahead_origin*tmp74
    t_term1_2 = ahead_origin*tmp6 + tmp8 - tmp74
    tmp75 = square(half)
    tmp76 = (half*square(half))
    tmp77 = square(square(half))
    tmp78 = (half*square(square(half)))
    tmp79 = d_term0_2 - t_term0_2
    tmp80 = 3.141592653589793*t_term0_2
    tmp81 = per_span*t_term1_2
    tmp83 = per_span*d_term1_2 - tmp81
    tmp82 = 3.141592653589793*tmp79
    tmp84 = square(per_span)
    tmp87 = 2.0*tmp84
    tmp88 = 0.5*d_term2*tmp87 - 0.5*t_term2*tmp87
    tmp86 = 3.141592653589793*tmp83
    tmp85 = t_term2*tmp84
    tmp89 = 3.141592653589793*tmp88
    state["bending_0"] = bending_scale*f0_moment0
    state["bending_1"] = bending_scale*f0_moment1*half
    state["bending_2"] = bending_scale*f0_moment2*tmp75
    state["bending_3"] = bending_scale*f0_moment3*tmp76
    state["bending_4"] = bending_scale*f0_moment4*tmp77
    state["bending_5"] = bending_scale*f0_moment5*tmp78
    state["bending_6"] = square((half*square(half)))*bending_scale*f0_moment6
    state["bending_7"] = (half*square((half*square(half))))*bending_scale*f0_moment7
    state["shear_0"] = 0.0
    state["shear_1"] = 0.0
    state["shear_2"] = 0.0
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = axial_scale*f1_moment0
    state["axial_1"] = axial_scale*f1_moment1*half
    state["axial_2"] = axial_scale*f1_moment2*tmp75
    state["axial_3"] = axial_scale*f1_moment3*tmp76
    state["axial_4"] = axial_scale*f1_moment4*tmp77
    state["axial_5"] = axial_scale*f1_moment5*tmp78
    state["thermal_0"] = 0.0
    state["thermal_1"] = 0.0
    state["section_area_0"] = tmp79*tmp80
    state["section_area_1"] = tmp80*tmp83 + tmp81*tmp82
    state["section_area_2"] = tmp80*tmp88 + tmp81*tmp86 + tmp82*tmp85
    state["section_area_3"] = tmp81*tmp89 + tmp85*tmp86
    state["section_area_4"] = tmp85*tmp89
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def pipe_minor_general_sample(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """The section at a point. (12 additions, 21 multiplications, 0 divisions)"""
    length = state["length"]
    next_joint = state["next_joint"]
    per_span = state["per_span"]
    probe = state["probe"]
    sampled_EA = state["sampled_EA"]
    sampled_EI = state["sampled_EI"]
    sampled_GAs = state["sampled_GAs"]
    sampled_area = state["sampled_area"]
    sampled_depth = state["sampled_depth"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    stop = state["stop"]
    at = lesser(greater(stop, segment_start), segment_end)
    tmp0 = -at
    behind_stop = (-segment_start - tmp0)*per_span
    ahead_stop = choose((per_span > 0.0), (segment_end + tmp0)*per_span, 1.0)
    d_bulge = d_mid - 0.5*d_end - 0.5*d_start
    tmp1 = 4.0*ahead_stop*behind_stop
    d_here = d_end*behind_stop + d_start*ahead_stop + d_bulge*tmp1
    t_bulge = t_mid - 0.5*t_end - 0.5*t_start
    t_here = t_end*behind_stop + t_start*ahead_stop + t_bulge*tmp1
    here = (probe >= segment_start) & (probe < segment_end)
    tmp2 = d_here - t_here
    tmp3 = 3.141592653589793*t_here*tmp2
    tmp4 = E*tmp3
    state["sampled_EI"] = choose(here, 0.125*(square(t_here) + square(tmp2))*tmp4, sampled_EI)
    state["sampled_EA"] = choose(here, tmp4, sampled_EA)
    state["sampled_GAs"] = choose(here, math.inf, sampled_GAs)
    state["sampled_area"] = choose(here, tmp3, sampled_area)
    state["sampled_depth"] = choose(here, 0.0, sampled_depth)
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def point_begin(state, along, across, P, a):
    """Checks the load and adds what its base diagram leaves at the ends. (7 additions, 11 multiplications, 0 divisions)"""
    end_moment = state["end_moment"]
    end_normal = state["end_normal"]
    end_shear = state["end_shear"]
    length = state["length"]
    start_moment = state["start_moment"]
    start_normal = state["start_normal"]
    start_shear = state["start_shear"]
    a_on = lesser(greater(a, 0.0), length)
    tmp0 = (2.0*a_on >= length)
    sign = choose(tmp0, 0.0, -1.0)
    tmp1 = -a_on
    arm = tmp1
    tmp2 = P*sign
    term0 = arm*tmp2
    term1 = tmp2
    sign_2 = choose(tmp0, 1.0, 0.0)
    arm_2 = length + tmp1
    tmp3 = P*sign_2
    term0_2 = arm_2*tmp3
    term1_2 = tmp3
    require((along >= -1e+40) & (along <= 1e+40), 68)
    require((across >= -1e+40) & (across <= 1e+40), 69)
    require((P >= -1e+40) & (P <= 1e+40), 15)
    require((a >= -1e-12*length) & (a <= 1.000000000001*length), 16)
    state["start_moment"] = across*term0 + start_moment
    state["start_shear"] = across*term1 + start_shear
    state["end_moment"] = across*term0_2 + end_moment
    state["end_shear"] = across*term1_2 + end_shear
    state["start_normal"] = start_normal - along*term1
    state["end_normal"] = end_normal - along*term1_2


@_kernel
def point_split(state, along, across, P, a):
    """Ends the piece at the next load point. (0 additions, 0 multiplications, 0 divisions)"""
    length = state["length"]
    piece_end = state["piece_end"]
    x = state["x"]
    a_on = lesser(greater(a, 0.0), length)
    nearest = choose((a_on > x), lesser(a_on, piece_end), piece_end)
    state["piece_end"] = nearest


@_kernel
def point_diagram(state, along, across, P, a):
    """Adds the base diagrams on a piece, in powers of the distance from its origin. (5 additions, 6 multiplications, 0 divisions)"""
    length = state["length"]
    moment_0 = state["moment_0"]
    moment_1 = state["moment_1"]
    normal_0 = state["normal_0"]
    offset = state["offset"]
    probe = state["probe"]
    x = state["x"]
    a_on = lesser(greater(a, 0.0), length)
    sign = choose((2.0*a_on >= length), choose((a_on <= probe), 1.0, 0.0), choose((probe < a_on), -1.0, 0.0))
    arm = x - a_on
    tmp0 = P*sign
    term0 = (offset + arm)*tmp0
    term1 = tmp0
    state["moment_0"] = across*term0 + moment_0
    state["moment_1"] = across*term1 + moment_1
    state["normal_0"] = normal_0 - along*term1


@_kernel
def couple_begin(state, along, across, M, a):
    """Checks the load and adds what its base diagram leaves at the ends. (2 additions, 3 multiplications, 0 divisions)"""
    end_moment = state["end_moment"]
    length = state["length"]
    start_moment = state["start_moment"]
    a_on = lesser(greater(a, 0.0), length)
    tmp0 = (2.0*a_on >= length)
    sign = choose(tmp0, 0.0, -1.0)
    term0 = -M*sign
    sign_2 = choose(tmp0, 1.0, 0.0)
    term0_2 = -M*sign_2
    require((along >= -1e+40) & (along <= 1e+40), 68)
    require((across >= -1e+40) & (across <= 1e+40), 69)
    require((M >= -1e+40) & (M <= 1e+40), 17)
    require((a >= -1e-12*length) & (a <= 1.000000000001*length), 16)
    state["start_moment"] = start_moment + term0
    state["end_moment"] = end_moment + term0_2


@_kernel
def couple_split(state, along, across, M, a):
    """Ends the piece at the next load point. (0 additions, 0 multiplications, 0 divisions)"""
    length = state["length"]
    piece_end = state["piece_end"]
    x = state["x"]
    a_on = lesser(greater(a, 0.0), length)
    nearest = choose((a_on > x), lesser(a_on, piece_end), piece_end)
    state["piece_end"] = nearest


@_kernel
def couple_diagram(state, along, across, M, a):
    """Adds the base diagrams on a piece, in powers of the distance from its origin. (1 additions, 2 multiplications, 0 divisions)"""
    length = state["length"]
    moment_0 = state["moment_0"]
    probe = state["probe"]
    a_on = lesser(greater(a, 0.0), length)
    sign = choose((2.0*a_on >= length), choose((a_on <= probe), 1.0, 0.0), choose((probe < a_on), -1.0, 0.0))
    term0 = -M*sign
    state["moment_0"] = moment_0 + term0


@_kernel
def uniform_begin(state, along, across, w, a, b):
    """Checks the load and adds what its base diagram leaves at the ends. (12 additions, 21 multiplications, 0 divisions)"""
    end_moment = state["end_moment"]
    end_normal = state["end_normal"]
    end_shear = state["end_shear"]
    length = state["length"]
    start_moment = state["start_moment"]
    start_normal = state["start_normal"]
    start_shear = state["start_shear"]
    a_on = lesser(greater(a, 0.0), length)
    b_on = lesser(greater(b, 0.0), length)
    to_end = (a_on + b_on >= length)
    tmp0 = -b_on
    width = greater(-a_on - tmp0, 0.0)
    sign = choose(to_end, 1.0, -1.0)
    tmp1 = -a_on
    distance = choose(to_end, tmp1, b_on)
    covered = choose(to_end, 0.0, width)
    tmp2 = 0.5*w
    term0 = w*covered*distance - square(covered)*tmp2
    term1 = w*covered*sign
    distance_2 = choose(to_end, length + tmp1, -length - tmp0)
    covered_2 = choose(to_end, width, 0.0)
    term0_2 = w*covered_2*distance_2 - square(covered_2)*tmp2
    term1_2 = w*covered_2*sign
    tmp3 = 1e-12*length
    tmp4 = -tmp3
    tmp5 = 1.000000000001*length
    require((along >= -1e+40) & (along <= 1e+40), 68)
    require((across >= -1e+40) & (across <= 1e+40), 69)
    require((w >= -1e+40) & (w <= 1e+40), 10)
    require((a >= tmp4) & (a <= tmp5), 16)
    require((b >= tmp4) & (b <= tmp5), 18)
    require((a <= b + tmp3), 19)
    state["start_moment"] = across*term0 + start_moment
    state["start_shear"] = across*term1 + start_shear
    state["end_moment"] = across*term0_2 + end_moment
    state["end_shear"] = across*term1_2 + end_shear
    state["start_normal"] = start_normal - along*term1
    state["end_normal"] = end_normal - along*term1_2


@_kernel
def uniform_split(state, along, across, w, a, b):
    """Ends the piece at the next load point. (0 additions, 0 multiplications, 0 divisions)"""
    length = state["length"]
    piece_end = state["piece_end"]
    x = state["x"]
    a_on = lesser(greater(a, 0.0), length)
    b_on = lesser(greater(b, 0.0), length)
    nearest = choose((a_on > x), lesser(a_on, piece_end), piece_end)
    nearest_2 = choose((b_on > x), lesser(b_on, nearest), nearest)
    state["piece_end"] = nearest_2


@_kernel
def uniform_diagram(state, along, across, w, a, b):
    """Adds the base diagrams on a piece, in powers of the distance from its origin. (11 additions, 14 multiplications, 0 divisions)"""
    length = state["length"]
    moment_0 = state["moment_0"]
    moment_1 = state["moment_1"]
    moment_2 = state["moment_2"]
    normal_0 = state["normal_0"]
    normal_1 = state["normal_1"]
    offset = state["offset"]
    probe = state["probe"]
    x = state["x"]
    a_on = lesser(greater(a, 0.0), length)
    b_on = lesser(greater(b, 0.0), length)
    to_end = (a_on + b_on >= length)
    tmp0 = -b_on
    width = greater(-a_on - tmp0, 0.0)
    sign = choose(to_end, 1.0, -1.0)
    distance = offset*sign + choose(to_end, x - a_on, -x - tmp0)
    inside = (a_on <= probe) & (probe < b_on)
    covered = choose(inside, distance, choose(to_end, choose((b_on <= probe), width, 0.0), choose((probe < a_on), width, 0.0)))
    tmp1 = 0.5*w
    term0 = w*covered*distance - square(covered)*tmp1
    term1 = w*covered*sign
    term2 = choose(inside, tmp1, 0.0)
    state["moment_0"] = across*term0 + moment_0
    state["moment_1"] = across*term1 + moment_1
    state["moment_2"] = across*term2 + moment_2
    state["normal_0"] = normal_0 - along*term1
    state["normal_1"] = normal_1 - 2.0*along*term2


@_kernel
def ramp_begin(state, along, across, w1, w2, a, b):
    """Checks the load and adds what its base diagram leaves at the ends. (19 additions, 33 multiplications, 1 divisions)"""
    end_moment = state["end_moment"]
    end_normal = state["end_normal"]
    end_shear = state["end_shear"]
    length = state["length"]
    start_moment = state["start_moment"]
    start_normal = state["start_normal"]
    start_shear = state["start_shear"]
    a_on = lesser(greater(a, 0.0), length)
    b_on = lesser(greater(b, 0.0), length)
    to_end = (a_on + b_on >= length)
    tmp0 = -b_on
    width = greater(-a_on - tmp0, 0.0)
    per_width = choose((width > 1e-200), reciprocal(width), 0.0)
    sign = choose(to_end, 1.0, -1.0)
    q0 = choose(to_end, w1, w2)
    tmp1 = w1 - w2
    q1 = choose(to_end, -tmp1, tmp1)*per_width
    tmp2 = -a_on
    distance = choose(to_end, tmp2, b_on)
    covered = choose(to_end, 0.0, width)
    tmp5 = -q0
    tmp6 = 0.5*square(covered)
    tmp3 = covered*q0
    tmp4 = 0.3333333333333333*q1
    term0 = (distance*q1 + tmp5)*tmp6 + distance*tmp3 - (covered*square(covered))*tmp4
    tmp7 = q1*sign
    term1 = sign*tmp3 + tmp6*tmp7
    distance_2 = choose(to_end, length + tmp2, -length - tmp0)
    covered_2 = choose(to_end, width, 0.0)
    tmp9 = 0.5*square(covered_2)
    tmp8 = covered_2*q0
    term0_2 = (distance_2*q1 + tmp5)*tmp9 + distance_2*tmp8 - (covered_2*square(covered_2))*tmp4
    term1_2 = sign*tmp8 + tmp7*tmp9
    tmp10 = 1e-12*length
    tmp11 = -tmp10
    tmp12 = 1.000000000001*length
    require((along >= -1e+40) & (along <= 1e+40), 68)
    require((across >= -1e+40) & (across <= 1e+40), 69)
    require((w1 >= -1e+40) & (w1 <= 1e+40), 20)
    require((w2 >= -1e+40) & (w2 <= 1e+40), 21)
    require((a >= tmp11) & (a <= tmp12), 16)
    require((b >= tmp11) & (b <= tmp12), 18)
    require((a <= b + tmp10), 19)
    state["start_moment"] = across*term0 + start_moment
    state["start_shear"] = across*term1 + start_shear
    state["end_moment"] = across*term0_2 + end_moment
    state["end_shear"] = across*term1_2 + end_shear
    state["start_normal"] = start_normal - along*term1
    state["end_normal"] = end_normal - along*term1_2


@_kernel
def ramp_split(state, along, across, w1, w2, a, b):
    """Ends the piece at the next load point. (0 additions, 0 multiplications, 0 divisions)"""
    length = state["length"]
    piece_end = state["piece_end"]
    x = state["x"]
    a_on = lesser(greater(a, 0.0), length)
    b_on = lesser(greater(b, 0.0), length)
    nearest = choose((a_on > x), lesser(a_on, piece_end), piece_end)
    nearest_2 = choose((b_on > x), lesser(b_on, nearest), nearest)
    state["piece_end"] = nearest_2


@_kernel
def ramp_diagram(state, along, across, w1, w2, a, b):
    """Adds the base diagrams on a piece, in powers of the distance from its origin. (18 additions, 27 multiplications, 1 divisions)"""
    length = state["length"]
    moment_0 = state["moment_0"]
    moment_1 = state["moment_1"]
    moment_2 = state["moment_2"]
    moment_3 = state["moment_3"]
    normal_0 = state["normal_0"]
    normal_1 = state["normal_1"]
    normal_2 = state["normal_2"]
    offset = state["offset"]
    probe = state["probe"]
    x = state["x"]
    a_on = lesser(greater(a, 0.0), length)
    b_on = lesser(greater(b, 0.0), length)
    to_end = (a_on + b_on >= length)
    tmp0 = -b_on
    width = greater(-a_on - tmp0, 0.0)
    per_width = choose((width > 1e-200), reciprocal(width), 0.0)
    sign = choose(to_end, 1.0, -1.0)
    q0 = choose(to_end, w1, w2)
    tmp1 = w1 - w2
    q1 = choose(to_end, -tmp1, tmp1)*per_width
    distance = offset*sign + choose(to_end, x - a_on, -x - tmp0)
    inside = (a_on <= probe) & (probe < b_on)
    covered = choose(inside, distance, choose(to_end, choose((b_on <= probe), width, 0.0), choose((probe < a_on), width, 0.0)))
    tmp3 = distance*q1
    tmp4 = 0.5*square(covered)
    tmp2 = covered*q0
    term0 = (tmp3 - q0)*tmp4 + distance*tmp2 - 0.3333333333333333*(covered*square(covered))*q1
    tmp5 = q1*sign
    term1 = sign*tmp2 + tmp4*tmp5
    term2 = choose(inside, 0.5*q0 + 0.5*tmp3, 0.0)
    term3 = choose(inside, 0.16666666666666666*tmp5, 0.0)
    state["moment_0"] = across*term0 + moment_0
    state["moment_1"] = across*term1 + moment_1
    state["moment_2"] = across*term2 + moment_2
    state["moment_3"] = across*term3 + moment_3
    state["normal_0"] = normal_0 - along*term1
    state["normal_1"] = normal_1 - 2.0*along*term2
    state["normal_2"] = normal_2 - 3.0*along*term3


@_kernel
def triangle_begin(state, along, across, w):
    """Checks the load and adds what its base diagram leaves at the ends. (15 additions, 31 multiplications, 2 divisions)"""
    end_moment = state["end_moment"]
    end_normal = state["end_normal"]
    end_shear = state["end_shear"]
    length = state["length"]
    start_moment = state["start_moment"]
    start_normal = state["start_normal"]
    start_shear = state["start_shear"]
    end = 0.5*length
    width = greater(end, 0.0)
    per_width = choose((width > 1e-200), reciprocal(width), 0.0)
    q1 = -w*per_width
    tmp1 = -w
    tmp2 = 0.5*square(width)
    tmp0 = w*width
    term0 = (end*q1 + tmp1)*tmp2 + end*tmp0 - 0.3333333333333333*(width*square(width))*q1
    term1 = -tmp0 - q1*tmp2
    tmp3 = length - end
    width_2 = greater(tmp3, 0.0)
    per_width_2 = choose((width_2 > 1e-200), reciprocal(width_2), 0.0)
    q1_2 = -w*per_width_2
    distance_3 = tmp3
    tmp5 = 0.5*square(width_2)
    tmp4 = w*width_2
    term0_2 = (distance_3*q1_2 + tmp1)*tmp5 + distance_3*tmp4 - 0.3333333333333333*(width_2*square(width_2))*q1_2
    term1_2 = q1_2*tmp5 + tmp4
    require((along >= -1e+40) & (along <= 1e+40), 68)
    require((across >= -1e+40) & (across <= 1e+40), 69)
    require((w >= -1e+40) & (w <= 1e+40), 10)
    state["start_moment"] = across*term0 + start_moment
    state["start_shear"] = across*term1 + start_shear
    state["end_moment"] = across*term0_2 + end_moment
    state["end_shear"] = across*term1_2 + end_shear
    state["start_normal"] = start_normal - along*term1
    state["end_normal"] = end_normal - along*term1_2


@_kernel
def triangle_split(state, along, across, w):
    """Ends the piece at the next load point. (0 additions, 1 multiplications, 0 divisions)"""
    length = state["length"]
    piece_end = state["piece_end"]
    x = state["x"]
    at = 0.5*length
    nearest = choose((at > x), lesser(at, piece_end), piece_end)
    state["piece_end"] = nearest


@_kernel
def triangle_diagram(state, along, across, w):
    """Adds the base diagrams on a piece, in powers of the distance from its origin. (27 additions, 46 multiplications, 2 divisions)"""
    length = state["length"]
    moment_0 = state["moment_0"]
    moment_1 = state["moment_1"]
    moment_2 = state["moment_2"]
    moment_3 = state["moment_3"]
    normal_0 = state["normal_0"]
    normal_1 = state["normal_1"]
    normal_2 = state["normal_2"]
    offset = state["offset"]
    probe = state["probe"]
    x = state["x"]
    end = 0.5*length
    width = greater(end, 0.0)
    per_width = choose((width > 1e-200), reciprocal(width), 0.0)
    q1 = -w*per_width
    tmp0 = -end
    tmp1 = offset + x + tmp0
    distance = -tmp1
    inside = (0.0 <= probe) & (probe < end)
    covered = choose(inside, distance, choose((probe < 0.0), width, 0.0))
    tmp3 = -w
    tmp4 = distance*q1
    tmp5 = 0.5*square(covered)
    tmp2 = w*covered
    term0 = (tmp3 + tmp4)*tmp5 + distance*tmp2 - 0.3333333333333333*(covered*square(covered))*q1
    term1 = -tmp2 - q1*tmp5
    tmp6 = 0.5*w
    term2 = choose(inside, 0.5*tmp4 + tmp6, 0.0)
    term3 = choose(inside, -0.16666666666666666*q1, 0.0)
    width_2 = greater(length + tmp0, 0.0)
    per_width_2 = choose((width_2 > 1e-200), reciprocal(width_2), 0.0)
    q1_2 = -w*per_width_2
    distance_2 = tmp1
    inside_2 = (end <= probe) & (probe < length)
    covered_2 = choose(inside_2, distance_2, choose((length <= probe), width_2, 0.0))
    tmp8 = distance_2*q1_2
    tmp9 = 0.5*square(covered_2)
    tmp7 = w*covered_2
    term0_2 = (tmp3 + tmp8)*tmp9 + distance_2*tmp7 - 0.3333333333333333*(covered_2*square(covered_2))*q1_2
    term1_2 = q1_2*tmp9 + tmp7
    term2_2 = choose(inside_2, 0.5*tmp8 + tmp6, 0.0)
    term3_2 = choose(inside_2, 0.16666666666666666*q1_2, 0.0)
    tmp10 = 2.0*along
    tmp11 = 3.0*along
    state["moment_0"] = across*term0 + across*term0_2 + moment_0
    state["moment_1"] = across*term1 + across*term1_2 + moment_1
    state["moment_2"] = across*term2 + across*term2_2 + moment_2
    state["moment_3"] = across*term3 + across*term3_2 + moment_3
    state["normal_0"] = normal_0 - along*term1 - along*term1_2
    state["normal_1"] = normal_1 - term2*tmp10 - term2_2*tmp10
    state["normal_2"] = normal_2 - term3*tmp11 - term3_2*tmp11


@_kernel
def twin_triangle_begin(state, along, across, w):
    """Checks the load and adds what its base diagram leaves at the ends. (26 additions, 57 multiplications, 4 divisions)"""
    end_moment = state["end_moment"]
    end_normal = state["end_normal"]
    end_shear = state["end_shear"]
    length = state["length"]
    start_moment = state["start_moment"]
    start_normal = state["start_normal"]
    start_shear = state["start_shear"]
    end = 0.25*length
    width = greater(end, 0.0)
    per_width = choose((width > 1e-200), reciprocal(width), 0.0)
    q1 = -w*per_width
    tmp1 = -w
    tmp2 = 0.5*square(width)
    tmp0 = w*width
    term0 = (end*q1 + tmp1)*tmp2 + end*tmp0 - 0.3333333333333333*(width*square(width))*q1
    term1 = -tmp0 - q1*tmp2
    end_2 = 0.5*length
    tmp3 = -end_2
    width_2 = greater(-end - tmp3, 0.0)
    per_width_2 = choose((width_2 > 1e-200), reciprocal(width_2), 0.0)
    q1_2 = w*per_width_2
    tmp4 = 0.5*square(width_2)*q1_2
    term0_2 = end_2*tmp4 - 0.3333333333333333*(width_2*square(width_2))*q1_2
    term1_2 = -tmp4
    end_3 = 0.75*length
    tmp5 = -end_3
    width_3 = greater(-end_2 - tmp5, 0.0)
    per_width_3 = choose((width_3 > 1e-200), reciprocal(width_3), 0.0)
    q1_3 = w*per_width_3
    tmp6 = length + tmp5
    width_4 = greater(tmp6, 0.0)
    per_width_4 = choose((width_4 > 1e-200), reciprocal(width_4), 0.0)
    q1_4 = -w*per_width_4
    distance_5 = length + tmp3
    tmp7 = 0.5*square(width_3)*q1_3
    term0_3 = distance_5*tmp7 - 0.3333333333333333*(width_3*square(width_3))*q1_3
    term1_3 = tmp7
    distance_6 = tmp6
    tmp9 = 0.5*square(width_4)
    tmp8 = w*width_4
    term0_4 = (distance_6*q1_4 + tmp1)*tmp9 + distance_6*tmp8 - 0.3333333333333333*(width_4*square(width_4))*q1_4
    term1_4 = q1_4*tmp9 + tmp8
    require((along >= -1e+40) & (along <= 1e+40), 68)
    require((across >= -1e+40) & (across <= 1e+40), 69)
    require((w >= -1e+40) & (w <= 1e+40), 10)
    state["start_moment"] = across*term0 + across*term0_2 + start_moment
    state["start_shear"] = across*term1 + across*term1_2 + start_shear
    state["end_moment"] = across*term0_3 + across*term0_4 + end_moment
    state["end_shear"] = across*term1_3 + across*term1_4 + end_shear
    state["start_normal"] = start_normal - along*term1 - along*term1_2
    state["end_normal"] = end_normal - along*term1_3 - along*term1_4


@_kernel
def twin_triangle_split(state, along, across, w):
    """Ends the piece at the next load point. (0 additions, 3 multiplications, 0 divisions)"""
    length = state["length"]
    piece_end = state["piece_end"]
    x = state["x"]
    at = 0.25*length
    nearest = choose((at > x), lesser(at, piece_end), piece_end)
    at_2 = 0.5*length
    nearest_2 = choose((at_2 > x), lesser(at_2, nearest), nearest)
    at_3 = 0.75*length
    nearest_3 = choose((at_3 > x), lesser(at_3, nearest_2), nearest_2)
    state["piece_end"] = nearest_3


@_kernel
def twin_triangle_diagram(state, along, across, w):
    """Adds the base diagrams on a piece, in powers of the distance from its origin. (47 additions, 88 multiplications, 4 divisions)"""
    length = state["length"]
    moment_0 = state["moment_0"]
    moment_1 = state["moment_1"]
    moment_2 = state["moment_2"]
    moment_3 = state["moment_3"]
    normal_0 = state["normal_0"]
    normal_1 = state["normal_1"]
    normal_2 = state["normal_2"]
    offset = state["offset"]
    probe = state["probe"]
    x = state["x"]
    end = 0.25*length
    width = greater(end, 0.0)
    per_width = choose((width > 1e-200), reciprocal(width), 0.0)
    q1 = -w*per_width
    tmp0 = offset + x
    distance = end - tmp0
    tmp1 = (probe < end)
    inside = tmp1 & (0.0 <= probe)
    covered = choose(inside, distance, choose((probe < 0.0), width, 0.0))
    tmp3 = -w
    tmp4 = distance*q1
    tmp5 = 0.5*square(covered)
    tmp2 = w*covered
    term0 = (tmp3 + tmp4)*tmp5 + distance*tmp2 - 0.3333333333333333*(covered*square(covered))*q1
    term1 = -tmp2 - q1*tmp5
    tmp6 = 0.5*w
    term2 = choose(inside, 0.5*tmp4 + tmp6, 0.0)
    term3 = choose(inside, -0.16666666666666666*q1, 0.0)
    end_2 = 0.5*length
    tmp7 = -end_2
    width_2 = greater(-end - tmp7, 0.0)
    per_width_2 = choose((width_2 > 1e-200), reciprocal(width_2), 0.0)
    q1_2 = w*per_width_2
    tmp8 = tmp0 + tmp7
    distance_2 = -tmp8
    inside_2 = (end <= probe) & (probe < end_2)
    covered_2 = choose(inside_2, distance_2, choose(tmp1, width_2, 0.0))
    tmp9 = square(covered_2)
    term0_2 = 0.5*distance_2*q1_2*tmp9 - 0.3333333333333333*(covered_2*square(covered_2))*q1_2
    tmp10 = 0.5*q1_2
    term1_2 = -tmp10*tmp9
    term2_2 = choose(inside_2, distance_2*tmp10, 0.0)
    term3_2 = choose(inside_2, -0.16666666666666666*q1_2, 0.0)
    end_3 = 0.75*length
    tmp11 = -end_3
    width_3 = greater(-end_2 - tmp11, 0.0)
    per_width_3 = choose((width_3 > 1e-200), reciprocal(width_3), 0.0)
    q1_3 = w*per_width_3
    distance_3 = tmp8
    inside_3 = (end_2 <= probe) & (probe < end_3)
    tmp12 = (end_3 <= probe)
    covered_3 = choose(inside_3, distance_3, choose(tmp12, width_3, 0.0))
    tmp13 = square(covered_3)
    term0_3 = 0.5*distance_3*q1_3*tmp13 - 0.3333333333333333*(covered_3*square(covered_3))*q1_3
    tmp14 = 0.5*q1_3
    term1_3 = tmp13*tmp14
    term2_3 = choose(inside_3, distance_3*tmp14, 0.0)
    term3_3 = choose(inside_3, 0.16666666666666666*q1_3, 0.0)
    width_4 = greater(length + tmp11, 0.0)
    per_width_4 = choose((width_4 > 1e-200), reciprocal(width_4), 0.0)
    q1_4 = -w*per_width_4
    distance_4 = tmp0 + tmp11
    inside_4 = tmp12 & (probe < length)
    covered_4 = choose(inside_4, distance_4, choose((length <= probe), width_4, 0.0))
    tmp16 = distance_4*q1_4
    tmp17 = 0.5*square(covered_4)
    tmp15 = w*covered_4
    term0_4 = (tmp16 + tmp3)*tmp17 + distance_4*tmp15 - 0.3333333333333333*(covered_4*square(covered_4))*q1_4
    term1_4 = q1_4*tmp17 + tmp15
    term2_4 = choose(inside_4, 0.5*tmp16 + tmp6, 0.0)
    term3_4 = choose(inside_4, 0.16666666666666666*q1_4, 0.0)
    tmp18 = 2.0*along
    tmp19 = 3.0*along
    state["moment_0"] = across*term0 + across*term0_2 + across*term0_3 + across*term0_4 + moment_0
    state["moment_1"] = across*term1 + across*term1_2 + across*term1_3 + across*term1_4 + moment_1
    state["moment_2"] = across*term2 + across*term2_2 + across*term2_3 + across*term2_4 + moment_2
    state["moment_3"] = across*term3 + across*term3_2 + across*term3_3 + across*term3_4 + moment_3
    state["normal_0"] = normal_0 - along*term1 - along*term1_2 - along*term1_3 - along*term1_4
    state["normal_1"] = normal_1 - term2*tmp18 - term2_2*tmp18 - term2_3*tmp18 - term2_4*tmp18
    state["normal_2"] = normal_2 - term3*tmp19 - term3_2*tmp19 - term3_3*tmp19 - term3_4*tmp19


@_kernel
def trapezoid_begin(state, along, across, w, a):
    """Checks the load and adds what its base diagram leaves at the ends. (36 additions, 71 multiplications, 2 divisions)"""
    end_moment = state["end_moment"]
    end_normal = state["end_normal"]
    end_shear = state["end_shear"]
    length = state["length"]
    start_moment = state["start_moment"]
    start_normal = state["start_normal"]
    start_shear = state["start_shear"]
    a_on = lesser(greater(a, 0.0), length)
    to_end = (a_on >= length)
    width = greater(a_on, 0.0)
    per_width = choose((width > 1e-200), reciprocal(width), 0.0)
    sign = choose(to_end, 1.0, -1.0)
    q0 = choose(to_end, 0.0, w)
    tmp0 = -w
    q1 = choose(to_end, w, tmp0)*per_width
    distance = choose(to_end, 0.0, a_on)
    covered = choose(to_end, 0.0, width)
    tmp3 = -q0
    tmp4 = 0.5*square(covered)
    tmp1 = covered*q0
    tmp2 = 0.3333333333333333*q1
    term0 = (distance*q1 + tmp3)*tmp4 + distance*tmp1 - (covered*square(covered))*tmp2
    tmp5 = q1*sign
    term1 = sign*tmp1 + tmp4*tmp5
    tmp6 = -a_on
    tmp7 = length + tmp6
    end = tmp7
    tmp8 = -end
    width_2 = greater(-a_on - tmp8, 0.0)
    to_end_2 = (2.0*length + tmp6 >= length)
    tmp9 = length + tmp8
    width_3 = greater(tmp9, 0.0)
    per_width_3 = choose((width_3 > 1e-200), reciprocal(width_3), 0.0)
    sign_2 = choose(to_end_2, 1.0, -1.0)
    q0_2 = choose(to_end_2, w, 0.0)
    q1_2 = choose(to_end_2, tmp0, w)*per_width_3
    distance_3 = choose(to_end_2, tmp8, length)
    covered_2 = choose(to_end_2, 0.0, width_3)
    tmp12 = -q0_2
    tmp13 = 0.5*square(covered_2)
    tmp10 = covered_2*q0_2
    tmp11 = 0.3333333333333333*q1_2
    term0_2 = (distance_3*q1_2 + tmp12)*tmp13 + distance_3*tmp10 - (covered_2*square(covered_2))*tmp11
    tmp14 = q1_2*sign_2
    term1_2 = sign_2*tmp10 + tmp13*tmp14
    distance_4 = choose(to_end, length, -tmp7)
    covered_3 = choose(to_end, width, 0.0)
    tmp16 = 0.5*square(covered_3)
    tmp15 = covered_3*q0
    term0_3 = (distance_4*q1 + tmp3)*tmp16 + distance_4*tmp15 - (covered_3*square(covered_3))*tmp2
    term1_3 = sign*tmp15 + tmp16*tmp5
    tmp17 = w*width_2
    term0_4 = end*tmp17 - 0.5*w*square(width_2)
    term1_4 = tmp17
    distance_5 = choose(to_end_2, tmp9, 0.0)
    covered_4 = choose(to_end_2, width_3, 0.0)
    tmp19 = 0.5*square(covered_4)
    tmp18 = covered_4*q0_2
    term0_5 = (distance_5*q1_2 + tmp12)*tmp19 + distance_5*tmp18 - (covered_4*square(covered_4))*tmp11
    term1_5 = sign_2*tmp18 + tmp14*tmp19
    require((along >= -1e+40) & (along <= 1e+40), 68)
    require((across >= -1e+40) & (across <= 1e+40), 69)
    require((w >= -1e+40) & (w <= 1e+40), 10)
    require((a >= -1e-12*length) & (a <= 1.000000000001*length), 16)
    require((a <= 0.500000000001*length), 22)
    state["start_moment"] = across*term0 + across*term0_2 + start_moment
    state["start_shear"] = across*term1 + across*term1_2 + start_shear
    state["end_moment"] = across*term0_3 + across*term0_4 + across*term0_5 + end_moment
    state["end_shear"] = across*term1_3 + across*term1_4 + across*term1_5 + end_shear
    state["start_normal"] = start_normal - along*term1 - along*term1_2
    state["end_normal"] = end_normal - along*term1_3 - along*term1_4 - along*term1_5


@_kernel
def trapezoid_split(state, along, across, w, a):
    """Ends the piece at the next load point. (1 additions, 0 multiplications, 0 divisions)"""
    length = state["length"]
    piece_end = state["piece_end"]
    x = state["x"]
    a_on = lesser(greater(a, 0.0), length)
    nearest = choose((a_on > x), lesser(a_on, piece_end), piece_end)
    at = length - a_on
    nearest_2 = choose((at > x), lesser(at, nearest), nearest)
    state["piece_end"] = nearest_2


@_kernel
def trapezoid_diagram(state, along, across, w, a):
    """Adds the base diagrams on a piece, in powers of the distance from its origin. (40 additions, 64 multiplications, 2 divisions)"""
    length = state["length"]
    moment_0 = state["moment_0"]
    moment_1 = state["moment_1"]
    moment_2 = state["moment_2"]
    moment_3 = state["moment_3"]
    normal_0 = state["normal_0"]
    normal_1 = state["normal_1"]
    normal_2 = state["normal_2"]
    offset = state["offset"]
    probe = state["probe"]
    x = state["x"]
    a_on = lesser(greater(a, 0.0), length)
    to_end = (a_on >= length)
    width = greater(a_on, 0.0)
    per_width = choose((width > 1e-200), reciprocal(width), 0.0)
    sign = choose(to_end, 1.0, -1.0)
    q0 = choose(to_end, 0.0, w)
    tmp0 = -w
    q1 = choose(to_end, w, tmp0)*per_width
    tmp1 = -a_on
    tmp2 = x + tmp1
    distance = offset*sign + choose(to_end, x, -tmp2)
    inside = (0.0 <= probe) & (probe < a_on)
    tmp3 = (a_on <= probe)
    covered = choose(inside, distance, choose(to_end, choose(tmp3, width, 0.0), choose((probe < 0.0), width, 0.0)))
    tmp5 = distance*q1
    tmp6 = 0.5*square(covered)
    tmp4 = covered*q0
    term0 = (tmp5 - q0)*tmp6 + distance*tmp4 - 0.3333333333333333*(covered*square(covered))*q1
    tmp7 = q1*sign
    term1 = sign*tmp4 + tmp6*tmp7
    term2 = choose(inside, 0.5*q0 + 0.5*tmp5, 0.0)
    term3 = choose(inside, 0.16666666666666666*tmp7, 0.0)
    end = length + tmp1
    tmp8 = -end
    width_2 = greater(-a_on - tmp8, 0.0)
    distance_2 = offset + tmp2
    tmp9 = (probe < end)
    inside_2 = tmp3 & tmp9
    tmp10 = (end <= probe)
    covered_2 = choose(inside_2, distance_2, choose(tmp10, width_2, 0.0))
    tmp11 = 0.5*w
    term0_2 = w*covered_2*distance_2 - square(covered_2)*tmp11
    term1_2 = w*covered_2
    term2_2 = choose(inside_2, tmp11, 0.0)
    to_end_2 = (2.0*length + tmp1 >= length)
    width_3 = greater(length + tmp8, 0.0)
    per_width_3 = choose((width_3 > 1e-200), reciprocal(width_3), 0.0)
    sign_2 = choose(to_end_2, 1.0, -1.0)
    q0_2 = choose(to_end_2, w, 0.0)
    q1_2 = choose(to_end_2, tmp0, w)*per_width_3
    distance_3 = offset*sign_2 + choose(to_end_2, x + tmp8, length - x)
    inside_3 = tmp10 & (probe < length)
    covered_3 = choose(inside_3, distance_3, choose(to_end_2, choose((length <= probe), width_3, 0.0), choose(tmp9, width_3, 0.0)))
    tmp13 = distance_3*q1_2
    tmp14 = 0.5*square(covered_3)
    tmp12 = covered_3*q0_2
    term0_3 = (tmp13 - q0_2)*tmp14 + distance_3*tmp12 - 0.3333333333333333*(covered_3*square(covered_3))*q1_2
    tmp15 = q1_2*sign_2
    term1_3 = sign_2*tmp12 + tmp14*tmp15
    term2_3 = choose(inside_3, 0.5*q0_2 + 0.5*tmp13, 0.0)
    term3_2 = choose(inside_3, 0.16666666666666666*tmp15, 0.0)
    tmp16 = 2.0*along
    tmp17 = 3.0*along
    state["moment_0"] = across*term0 + across*term0_2 + across*term0_3 + moment_0
    state["moment_1"] = across*term1 + across*term1_2 + across*term1_3 + moment_1
    state["moment_2"] = across*term2 + across*term2_2 + across*term2_3 + moment_2
    state["moment_3"] = across*term3 + across*term3_2 + moment_3
    state["normal_0"] = normal_0 - along*term1 - along*term1_2 - along*term1_3
    state["normal_1"] = normal_1 - term2*tmp16 - term2_2*tmp16 - term2_3*tmp16
    state["normal_2"] = normal_2 - term3*tmp17 - term3_2*tmp17


@_kernel
def axial_point_begin(state, along, across, P, a):
    """Checks the load and adds what its base diagram leaves at the ends. (2 additions, 3 multiplications, 0 divisions)"""
    end_normal = state["end_normal"]
    length = state["length"]
    start_normal = state["start_normal"]
    a_on = lesser(greater(a, 0.0), length)
    tmp0 = (2.0*a_on >= length)
    sign = choose(tmp0, 0.0, -1.0)
    term1 = P*sign
    sign_2 = choose(tmp0, 1.0, 0.0)
    term1_2 = P*sign_2
    require((along >= -1e+40) & (along <= 1e+40), 68)
    require((across >= -1e+40) & (across <= 1e+40), 69)
    require((P >= -1e+40) & (P <= 1e+40), 15)
    require((a >= -1e-12*length) & (a <= 1.000000000001*length), 16)
    state["start_normal"] = start_normal - term1
    state["end_normal"] = end_normal - term1_2


@_kernel
def axial_point_split(state, along, across, P, a):
    """Ends the piece at the next load point. (0 additions, 0 multiplications, 0 divisions)"""
    length = state["length"]
    piece_end = state["piece_end"]
    x = state["x"]
    a_on = lesser(greater(a, 0.0), length)
    nearest = choose((a_on > x), lesser(a_on, piece_end), piece_end)
    state["piece_end"] = nearest


@_kernel
def axial_point_diagram(state, along, across, P, a):
    """Adds the base diagrams on a piece, in powers of the distance from its origin. (1 additions, 2 multiplications, 0 divisions)"""
    length = state["length"]
    normal_0 = state["normal_0"]
    probe = state["probe"]
    a_on = lesser(greater(a, 0.0), length)
    sign = choose((2.0*a_on >= length), choose((a_on <= probe), 1.0, 0.0), choose((probe < a_on), -1.0, 0.0))
    term1 = P*sign
    state["normal_0"] = normal_0 - term1


@_kernel
def axial_uniform_begin(state, along, across, w, a, b):
    """Checks the load and adds what its base diagram leaves at the ends. (4 additions, 5 multiplications, 0 divisions)"""
    end_normal = state["end_normal"]
    length = state["length"]
    start_normal = state["start_normal"]
    a_on = lesser(greater(a, 0.0), length)
    b_on = lesser(greater(b, 0.0), length)
    to_end = (a_on + b_on >= length)
    width = greater(b_on - a_on, 0.0)
    sign = choose(to_end, 1.0, -1.0)
    covered = choose(to_end, 0.0, width)
    tmp0 = w*sign
    term1 = covered*tmp0
    covered_2 = choose(to_end, width, 0.0)
    term1_2 = covered_2*tmp0
    tmp1 = 1e-12*length
    tmp2 = -tmp1
    tmp3 = 1.000000000001*length
    require((along >= -1e+40) & (along <= 1e+40), 68)
    require((across >= -1e+40) & (across <= 1e+40), 69)
    require((w >= -1e+40) & (w <= 1e+40), 10)
    require((a >= tmp2) & (a <= tmp3), 16)
    require((b >= tmp2) & (b <= tmp3), 18)
    require((a <= b + tmp1), 19)
    state["start_normal"] = start_normal - term1
    state["end_normal"] = end_normal - term1_2


@_kernel
def axial_uniform_split(state, along, across, w, a, b):
    """Ends the piece at the next load point. (0 additions, 0 multiplications, 0 divisions)"""
    length = state["length"]
    piece_end = state["piece_end"]
    x = state["x"]
    a_on = lesser(greater(a, 0.0), length)
    b_on = lesser(greater(b, 0.0), length)
    nearest = choose((a_on > x), lesser(a_on, piece_end), piece_end)
    nearest_2 = choose((b_on > x), lesser(b_on, nearest), nearest)
    state["piece_end"] = nearest_2


@_kernel
def axial_uniform_diagram(state, along, across, w, a, b):
    """Adds the base diagrams on a piece, in powers of the distance from its origin. (7 additions, 5 multiplications, 0 divisions)"""
    length = state["length"]
    normal_0 = state["normal_0"]
    normal_1 = state["normal_1"]
    offset = state["offset"]
    probe = state["probe"]
    x = state["x"]
    a_on = lesser(greater(a, 0.0), length)
    b_on = lesser(greater(b, 0.0), length)
    to_end = (a_on + b_on >= length)
    tmp0 = -b_on
    width = greater(-a_on - tmp0, 0.0)
    sign = choose(to_end, 1.0, -1.0)
    distance = offset*sign + choose(to_end, x - a_on, -x - tmp0)
    inside = (a_on <= probe) & (probe < b_on)
    covered = choose(inside, distance, choose(to_end, choose((b_on <= probe), width, 0.0), choose((probe < a_on), width, 0.0)))
    term1 = w*covered*sign
    term2 = choose(inside, 0.5*w, 0.0)
    state["normal_0"] = normal_0 - term1
    state["normal_1"] = normal_1 - 2.0*term2


@_kernel
def self_weight_begin(state, along, across, unit_weight):
    """Checks the load and adds what its base diagram leaves at the ends. (2 additions, 2 multiplications, 0 divisions)"""
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    require((along >= -1e+40) & (along <= 1e+40), 68)
    require((across >= -1e+40) & (across <= 1e+40), 69)
    require((unit_weight <= 1e+40) & (unit_weight >= 0.0), 70)
    state["weight_across"] = weight_across - across*unit_weight
    state["weight_along"] = weight_along - along*unit_weight


@_kernel
def thermal_begin(state, along, across, alpha, top, bottom):
    """Checks the load and adds what its base diagram leaves at the ends. (4 additions, 3 multiplications, 0 divisions)"""
    gradient = state["gradient"]
    strain = state["strain"]
    require((along >= -1e+40) & (along <= 1e+40), 68)
    require((across >= -1e+40) & (across <= 1e+40), 69)
    require((alpha >= -1e+40) & (alpha <= 1e+40), 71)
    require((top >= -1e+40) & (top <= 1e+40), 72)
    require((bottom >= -1e+40) & (bottom <= 1e+40), 73)
    state["strain"] = 0.5*alpha*(bottom + top) + strain
    state["gradient"] = alpha*(bottom - top) + gradient


@_kernel
def curvature_begin(state, along, across, kappa):
    """Checks the load and adds what its base diagram leaves at the ends. (1 additions, 0 multiplications, 0 divisions)"""
    curvature = state["curvature"]
    require((along >= -1e+40) & (along <= 1e+40), 68)
    require((across >= -1e+40) & (across <= 1e+40), 69)
    require((kappa >= -1e+40) & (kappa <= 1e+40), 74)
    state["curvature"] = kappa + curvature
