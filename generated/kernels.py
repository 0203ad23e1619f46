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
    ('BAD_POSITION', 'start', 'must lie on the member, from 0 to its length'),
    ('BAD_POSITION', 'end', 'must lie on the member, from 0 to its length'),
    ('BAD_POSITION', 'start, end', 'the haunch lengths must add up to no more than L'),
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
    ('OUT_OF_RANGE', '', 'bends almost only at a few weak points, so its deflection would not be accurate; use hinges there'),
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

gauss16_legendre_14 = (-0.21808363191536415, 0.611666874879208, -0.8870812242157842, 0.9954044735034365, -0.9256895753290527, 0.7082429899115894, -0.40987080774027984, 0.12541090090624693)
gauss16_legendre_15 = (-1.1872318578856036, 1.1234922896585582, -1.0017866994319289, 0.8332807540519227, -0.6338392355944417, 0.4231970612637689, -0.2244418249011768, 0.06556260972792348)
gauss16_node_1 = (0.09501250983763744, 0.2816035507792589, 0.45801677765722737, 0.6178762444026438, 0.755404408355003, 0.8656312023878318, 0.9445750230732326, 0.9894009349916499)
gauss16_node_2 = (0.00902737702564715, 0.07930055981148665, 0.20977936861551008, 0.38177105339711553, 0.5706358201621722, 0.7493173785474033, 0.8922219742137979, 0.9789142101623511)
gauss16_weight_0 = (0.1894506104550685, 0.18260341504492358, 0.16915651939500254, 0.14959598881657674, 0.12462897125553388, 0.09515851168249279, 0.062253523938647894, 0.027152459411754096)
gauss16_weight_1 = (0.018000177989608613, 0.05142177006106923, 0.07747652393301135, 0.09243180774768632, 0.09414527429517924, 0.08237217688515276, 0.05880312381073837, 0.026864668729312327)
gauss16_weight_2 = (0.0017102420883169133, 0.014480553036551685, 0.03548554783588091, 0.057111418234487614, 0.07111775522836936, 0.07130392652039795, 0.05554396203030635, 0.026579928359022557)
gauss16_weight_3 = (0.00016249439324095234, 0.004077775152340334, 0.016252976273191576, 0.035287788611233877, 0.05372266581182227, 0.061722903648825676, 0.052465439216355374, 0.02629820597042799)
gauss16_weight_4 = (1.543900013636691e-05, 0.0011483159621784715, 0.007444135819986578, 0.02180348630038357, 0.04058233858283315, 0.05342927130040126, 0.049557543458336156, 0.02601946957574444)
gauss24_legendre_22 = (-0.12389660921202703, 0.36059086903930876, -0.565132082012826, 0.7197832151957602, -0.8119664459895835, 0.8355933145971909, -0.791758597359522, 0.6887484365130017, -0.541407136811237, 0.37003878592342787, -0.19929672792492462, 0.058702978041430834)
gauss24_legendre_23 = (-0.9885732942601926, 0.9643317908246023, -0.9168449387260232, 0.8480744695583932, -0.7608887698130468, 0.6589804207838751, -0.546768530245034, 0.42930015376012065, -0.31217774827820993, 0.20157312656922505, -0.10450373227140304, 0.030148844086217944)
gauss24_node_1 = (0.06405689286260563, 0.1911188674736163, 0.3150426796961634, 0.4337935076260451, 0.5454214713888396, 0.6480936519369755, 0.7401241915785544, 0.820001985973903, 0.8864155270044011, 0.9382745520027328, 0.9747285559713095, 0.9951872199970213)
gauss24_node_2 = (0.004103285523211335, 0.036526421504397714, 0.09925189003013939, 0.1881768072585077, 0.2974845814519667, 0.4200253816810056, 0.5477838189598087, 0.6724032570011449, 0.78573248651449, 0.8803591349359289, 0.9500957578259143, 0.9903976028453998)
gauss24_weight_0 = (0.12793819534675216, 0.1258374563468283, 0.12167047292780339, 0.1155056680537256, 0.10744427011596563, 0.09761865210411388, 0.08619016153195327, 0.0733464814110803, 0.05929858491543678, 0.04427743881741981, 0.028531388628933663, 0.0123412297999872)
gauss24_weight_1 = (0.008195323272362012, 0.024049912142766455, 0.03833139183107468, 0.050105608895715255, 0.058602411898949894, 0.06326602873932029, 0.06379142362586193, 0.060144260421283804, 0.05256318639843212, 0.041544394070242976, 0.02781035923813675, 0.012281834175993657)
gauss24_weight_2 = (0.0005249669448321119, 0.004596391971565497, 0.012076024398945394, 0.02173548783461109, 0.031963013724860094, 0.04100231160921574, 0.047213575840736155, 0.04931841299038433, 0.046592824572396774, 0.038980047734482215, 0.0271075513012324, 0.012222724410071535)
gauss24_weight_3 = (3.3627751341519994e-05, 0.0008784572280704203, 0.0038044630867200076, 0.009428713507739177, 0.017433313975834863, 0.02657333786867448, 0.03494390965065761, 0.04044119659719628, 0.04130060314796469, 0.03657398682511644, 0.02642250433576845, 0.012163899126448824)
gauss24_weight_4 = (2.154089264894089e-06, 0.000167889750552831, 0.0011985682456454084, 0.00409011470492325, 0.009508503759883472, 0.01722201158346437, 0.02586283288078701, 0.033161861524861995, 0.036609495905002745, 0.03431644110328998, 0.025754769496349247, 0.012105356955974802)
gauss24_weight_5 = (1.3798426525780957e-07, 3.208689898608501e-05, 0.00037760015190685885, 0.001774265204441523, 0.005186142111421956, 0.011161476380828319, 0.01914170827782374, 0.027192792308978395, 0.03245122560599847, 0.03219824340251757, 0.02510390928055043, 0.012047096536088167)
gauss24_weight_6 = (8.838843296344863e-09, 6.132411794960895e-06, 0.00011896016371041516, 0.0007696647264935304, 0.0028286332612433864, 0.007233681988659322, 0.014167241364556818, 0.02229814369753816, 0.028765270247479848, 0.030210792403772117, 0.024469497242265676, 0.01198911651078533)
gauss24_weight_7 = (5.661888380633228e-10, 1.1720195971347727e-06, 3.7477528752423485e-05, 0.0003338755614016692, 0.0015427973153667794, 0.004688103376980944, 0.01048551806184087, 0.018284522115512757, 0.025497982185843867, 0.028346017708296846, 0.023851117712297563, 0.011931415530588841)
gauss32_legendre_30 = (-0.08213651554615888, 0.2422109983104343, -0.38993657922612496, 0.5178890431275726, -0.6198082903092065, 0.6909700935098128, -0.7284709141395244, 0.7314105293538733, -0.700963914415693, 0.6403416629926159, -0.5546474672915302, 0.45065304925120325, -0.33652969408675687, 0.22161649471298805, -0.11643582573347597, 0.03383732948997047)
gauss32_legendre_31 = (-0.8640762766374365, 0.8520050109266287, -0.8281444085347188, 0.7930533708543702, -0.7475580562360807, 0.6927378163978279, -0.6299074434800659, 0.5605967074736055, -0.4865286298941552, 0.40959870459726266, -0.3318586908707099, 0.2555115436082117, -0.18293098265224345, 0.11673837295085503, -0.060036134103359715, 0.017243199681223897)
gauss32_node_1 = (0.04830766568773832, 0.1444719615827965, 0.23928736225213706, 0.33186860228212767, 0.42135127613063533, 0.5068999089322294, 0.5877157572407623, 0.6630442669302152, 0.7321821187402897, 0.7944837959679424, 0.84936761373257, 0.8963211557660521, 0.9349060759377397, 0.9647622555875064, 0.9856115115452684, 0.9972638618494816)
gauss32_node_2 = (0.00233363056419829, 0.020872147683581026, 0.05725844173358548, 0.11013676918069303, 0.1775368978969149, 0.25694751767550245, 0.34540981130908266, 0.43962769990902645, 0.5360906550030197, 0.6312045020556312, 0.7214253432577602, 0.8033916142737915, 0.8740493708253027, 0.9307662098062931, 0.9714300516905486, 0.9945352101509418)
gauss32_weight_0 = (0.0965400885147278, 0.09563872007927486, 0.09384439908080457, 0.09117387869576389, 0.08765209300440381, 0.08331192422694675, 0.07819389578707031, 0.0723457941088485, 0.06582222277636185, 0.058684093478535544, 0.050998059262376175, 0.04283589802222668, 0.03427386291302143, 0.02539206530926206, 0.01627439473090567, 0.007018610009470096)
gauss32_weight_1 = (0.004663626321434136, 0.013817113493120824, 0.022455778718182603, 0.030257747687403417, 0.03693232124292668, 0.042230806803608106, 0.04595578467410328, 0.04796846402038574, 0.04819385453259197, 0.046623561349764496, 0.04331609990067664, 0.03839472162355897, 0.032042842683240896, 0.02449730620178894, 0.016040230790212287, 0.006999406122859575)
gauss32_weight_2 = (0.00022528890122837708, 0.001996185489763291, 0.005373384056791591, 0.010041596433223852, 0.01556148068617373, 0.021406792122883524, 0.02700893878933403, 0.03180521506216506, 0.035286678521934504, 0.037041664002705144, 0.03679129240883933, 0.0344140012609442, 0.02995704831487906, 0.023634076387055707, 0.015809436114676088, 0.006980254780735847)
gauss32_weight_3 = (1.0883180923698338e-05, 0.000288392833389218, 0.0012857828973173472, 0.003332490572975198, 0.006556849745601536, 0.010851100977620824, 0.01587357891284285, 0.021088265505451075, 0.025836275043497475, 0.02942900182583827, 0.031249332239433075, 0.030845997384743886, 0.02800702648674086, 0.02280126484390329, 0.015581962225664252, 0.006961155839329936)
gauss32_weight_4 = (5.257410656811903e-07, 4.1664678346160926e-05, 0.0003076715979279784, 0.0011059489885716456, 0.002762737007706039, 0.00550042209737042, 0.00932915245088243, 0.013982453542891552, 0.01891685860170485, 0.023380865082139494, 0.02654217075494354, 0.02764792002665026, 0.026183939231403237, 0.02199779970105225, 0.015357761342078217, 0.006942109155266242)
gauss32_weight_5 = (2.539732363924222e-08, 6.019377809386134e-06, 7.362192510808603e-05, 0.00036702974503260484, 0.0011640827638102725, 0.0027881634602458885, 0.0054828898970848815, 0.009270985659232319, 0.013850585610906732, 0.018575718443472503, 0.0225440602374088, 0.024781415632814538, 0.024479523879423436, 0.021222646857549342, 0.015136786370317202, 0.0069231145855614545)
gauss32_weight_6 = (1.2268854197278065e-09, 8.696313196299713e-07, 1.7616796263038292e-05, 0.00012180564847993624, 0.0004904877580531353, 0.0014133198040868103, 0.003222380787732967, 0.006147073890146231, 0.01014115111838746, 0.014758107301801753, 0.019148194647691227, 0.02221210710152324, 0.022886055610935957, 0.02047480865182641, 0.014918990894386152, 0.006904171987623489)
gauss32_weight_7 = (5.926797069337138e-11, 1.2563734260077784e-07, 4.215476709115738e-06, 4.042347031110461e-05, 0.00020666764278214287, 0.0007164116799837204, 0.0018938439647805648, 0.0040757821012578745, 0.007425169512326389, 0.011725077110437665, 0.016263856395196265, 0.019909181509236644, 0.021396312444913027, 0.019753322577658636, 0.014704329166146031, 0.006885281219250411)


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
    numerator = 4.122660995091583 + u*(800.102598645755 + square(u)*(452370.0294813192 + square(u)*(6061926.033688858 + square(u)*(2390456.8298451453 + 4147.50035914138*square(u))))) + square(u)*(32654.916954407716 + square(u)*(2529639.6423662445 + square(u)*(6140899.208219008 + 277917.05307365063*square(u))))
    denominator = 1.0 + u*(266.1015427042043 + square(u)*(234021.45134484535 + square(u)*(4938078.459481524 + square(u)*(3694903.554688875 + 33209.009514348174*square(u))))) + square(u)*(13672.864623167237 + square(u)*(1624401.7620054036 + square(u)*(6622350.245874285 + 729910.990172263*square(u))))
    moderate = (u >= 0.125)
    fitted = numerator/denominator
    if np.all(moderate):
        return fitted
    return choose(moderate, fitted, 0.5*power(1.0 - u, -0.5)*logarithm(power(u, -1.0)*square(1.0 + root(1.0 - u))))


def atanh_tail_1(u):
    numerator = 3.1490336108881665 + u*(577.4688749859905 + square(u)*(303692.95462569187 + square(u)*(3798328.981090237 + square(u)*(1329513.7867937696 + 301.4755955206077*square(u))))) + square(u)*(22668.031115550104 + square(u)*(1643504.2467709945 + square(u)*(3673764.585395044 + 130722.14733431127*square(u))))
    denominator = 1.0 + u*(281.84565929518465 + square(u)*(288252.04226158606 + square(u)*(7619717.783510318 + square(u)*(8245515.368295796 + 159588.63701085869*square(u))))) + square(u)*(15508.531681938819 + square(u)*(2212456.271382063 + square(u)*(11978060.88169185 + 2189848.118395439*square(u))))
    moderate = (u >= 0.125)
    fitted = numerator/denominator
    if np.all(moderate):
        return fitted
    return choose(moderate, fitted, power(1.0 - u, -1.5)*(0.5*logarithm(power(u, -1.0)*square(1.0 + root(1.0 - u))) - root(1.0 - u)))


def atanh_tail_2(u):
    numerator = 2.83977549622218 + u*(520.4112616801269 + square(u)*(282184.30338581844 + square(u)*(3790066.4658159125 + square(u)*(1539192.850449507 + 57.269468318090695*square(u))))) + square(u)*(20652.403528093113 + square(u)*(1572564.5559130616 + square(u)*(3892976.112177899 + 172880.93110562075*square(u))))
    denominator = 1.0 + u*(296.9411821455369 + square(u)*(347294.164930036 + square(u)*(11130360.065283684 + square(u)*(16169768.717021367 + 525293.2229860387*square(u))))) + square(u)*(17373.66846928965 + square(u)*(2908161.2750256085 + square(u)*(19927656.327630036 + 5329285.331878829*square(u))))
    moderate = (u >= 0.125)
    fitted = numerator/denominator
    if np.all(moderate):
        return fitted
    return choose(moderate, fitted, power(1.0 - u, -2.5)*(0.5*logarithm(power(u, -1.0)*square(1.0 + root(1.0 - u))) - root(1.0 - u) - 0.3333333333333333*power(1.0 - u, 1.5)))


def atanh_tail_3(u):
    numerator = 2.66198102335985 + u*(494.002168650852 + square(u)*(282999.0271208178 + square(u)*(4213222.970944575 + square(u)*(2083461.755088392 + 16.04775058680109*square(u))))) + square(u)*(20055.38827080261 + square(u)*(1647595.5173208606 + square(u)*(4695175.399827417 + 277370.07693666656*square(u))))
    denominator = 1.0 + u*(311.50650520908783 + square(u)*(411186.82592794974 + square(u)*(15594090.66895675 + square(u)*(28942437.389908265 + 1389036.2026924721*square(u))))) + square(u)*(19270.70805959813 + square(u)*(3718386.8533912655 + square(u)*(31168958.96746707 + 11299069.808959965*square(u))))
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
    GAs_m = 0.8333333333333334*G*b*mean
    EA_m = mean*tmp5
    tmp6 = reciprocal(L)
    tmp10 = reciprocal(GAs_m)
    tmp11 = reciprocal(EI_m)
    tmp12 = reciprocal(L*T_0*tmp10 + 0.25*(L*square(L))*T_1*tmp11)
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
        "k_axial": reciprocal(T_0)*EA_m*tmp6,
        "k_aa": tmp12*tmp9 + tmp8,
        "k_ab": tmp12*x_c*x_far - tmp8,
        "k_bb": tmp12*tmp13 + tmp8,
        "m_a": tmp16 - tmp14*tmp9 - tmp12*tmp17*x_c,
        "m_b": 0.5*w*tmp13 - tmp16 - tmp12*tmp17*x_far,
    }


@_kernel
def prismatic_stiffness(L, EI, EA, GAs):
    """Stiffness of a prismatic member with shear. (3 additions, 14 multiplications, 3 divisions)"""
    beta = EI*quick_reciprocal(GAs)
    tmp0 = quick_reciprocal(L)
    tmp1 = EA*tmp0
    tmp2 = -tmp1
    tmp3 = square(L)
    tmp4 = EI*quick_reciprocal(12.0*beta + tmp3)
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
    beta = EI*quick_reciprocal(GAs)
    a_on = lesser(greater(a, 0.0), L)
    a_far = L - a_on
    tmp0 = 12.0*beta
    D = square(L) + tmp0
    tmp1 = quick_reciprocal(L)
    tmp2 = quick_reciprocal(D)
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
    beta = EI*quick_reciprocal(GAs)
    a_on = lesser(greater(a, 0.0), L)
    a_far = L - a_on
    tmp0 = 12.0*beta
    D = square(L) + tmp0
    tmp1 = quick_reciprocal(L)
    tmp2 = M*quick_reciprocal(D)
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
    beta = EI*quick_reciprocal(GAs)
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
    tmp3 = quick_reciprocal(L)
    tmp4 = W_2*tmp3
    tmp5 = 3.0*(x_a - x_b)*tmp4
    tmp6 = x_a*x_b
    tmp7 = 3.0*tmp6 + tmp1
    tmp8 = W_0*tmp3
    tmp2 = quick_reciprocal(D)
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
    beta = EI*quick_reciprocal(GAs)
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
    tmp5 = quick_reciprocal(L)
    tmp6 = 2.0*W_3*tmp5
    tmp7 = W_2*tmp5
    tmp8 = 3.0*(x_a - x_b)*tmp7
    tmp12 = square(x_b)
    tmp9 = x_a*x_b
    tmp13 = 3.0*tmp9 + tmp3
    tmp14 = W_0*tmp5
    tmp10 = W_1*tmp5
    tmp11 = 6.0*(2.0*beta + tmp9)*tmp10
    tmp4 = quick_reciprocal(D)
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
def haunched_beam(L, start, end):
    """The length between two haunches. (2 additions, 2 multiplications, 0 divisions)"""
    tmp0 = end + start
    tmp1 = -1e-12*L
    tmp2 = 1.000000000001*L
    require((L >= 1e-15) & (L <= 1000000000000000.0), 4)
    require((start >= tmp1) & (start <= tmp2), 23)
    require((end >= tmp1) & (end <= tmp2), 24)
    require((tmp0 <= tmp2), 25)
    return {
        "length": greater(L - tmp0, 0.0),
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
    require((L <= 1000000000000000.0) & (L >= 0.0), 26)
    state["length"] = L + length


@_kernel
def check_length(state):
    """Checks the member's length. (0 additions, 0 multiplications, 0 divisions)"""
    length = state["length"]
    require((length >= 1e-15) & (length <= 1000000000000000.0), 27)


@_kernel
def clear_totals(state):
    """Starts a march. (0 additions, 0 multiplications, 0 divisions)"""
    state["area"] = 0.0
    state["centre"] = 0.0
    state["spread"] = 0.0
    state["load_sum"] = 0.0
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
def add_level(state):
    """Adds a piece under forces along y and couples. (25 additions, 22 multiplications, 1 divisions)"""
    area = state["area"]
    axial_0 = state["axial_0"]
    axial_flexibility = state["axial_flexibility"]
    bending_0 = state["bending_0"]
    bending_1 = state["bending_1"]
    bending_2 = state["bending_2"]
    bending_3 = state["bending_3"]
    centre = state["centre"]
    covariance = state["covariance"]
    load_sum = state["load_sum"]
    mean_moment = state["mean_moment"]
    moment_0 = state["moment_0"]
    moment_1 = state["moment_1"]
    moment_2 = state["moment_2"]
    offset = state["offset"]
    piece_end = state["piece_end"]
    shear_0 = state["shear_0"]
    shear_1 = state["shear_1"]
    shear_flexibility = state["shear_flexibility"]
    shear_slip = state["shear_slip"]
    spread = state["spread"]
    x = state["x"]
    origin = offset + x
    piece_load = bending_0*moment_0 + bending_1*moment_1 + bending_2*moment_2
    piece_moment = bending_1*moment_0 + bending_2*moment_1 + bending_3*moment_2
    new_area = area + bending_0
    per_area = choose((new_area > 1e-200), reciprocal(new_area), 0.0)
    tmp0 = -origin
    old_arm = -centre - tmp0
    shift = (bending_0*old_arm + bending_1)*per_area
    new_load = load_sum + piece_load
    new_centre = centre + shift
    new_mean = new_load*per_area
    rise = new_mean - mean_moment
    arm = -new_centre - tmp0
    own_covariance = (piece_load - bending_0*new_mean)*arm + piece_moment - bending_1*new_mean
    own_spread = (2.0*bending_1 + bending_0*arm)*arm + bending_2
    state["area"] = new_area
    state["centre"] = new_centre
    state["load_sum"] = new_load
    state["mean_moment"] = new_mean
    state["spread"] = square(shift)*area + spread + own_spread
    state["covariance"] = area*rise*shift + covariance + own_covariance
    state["shear_flexibility"] = shear_0 + shear_flexibility
    state["shear_slip"] = moment_1*shear_0 + 2.0*moment_2*shear_1 + shear_slip
    state["axial_flexibility"] = axial_0 + axial_flexibility
    state["x"] = piece_end


@_kernel
def add_transverse(state):
    """Adds a piece under forces along y and couples. (28 additions, 26 multiplications, 1 divisions)"""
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
    load_sum = state["load_sum"]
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
    new_load = load_sum + piece_load
    new_centre = centre + shift
    new_mean = new_load*per_area
    rise = new_mean - mean_moment
    arm = -new_centre - tmp0
    own_covariance = (piece_load - bending_0*new_mean)*arm + piece_moment - bending_1*new_mean
    own_spread = (2.0*bending_1 + bending_0*arm)*arm + bending_2
    state["area"] = new_area
    state["centre"] = new_centre
    state["load_sum"] = new_load
    state["mean_moment"] = new_mean
    state["spread"] = square(shift)*area + spread + own_spread
    state["covariance"] = area*rise*shift + covariance + own_covariance
    state["shear_flexibility"] = shear_0 + shear_flexibility
    state["shear_slip"] = moment_1*shear_0 + 2.0*moment_2*shear_1 + 3.0*moment_3*shear_2 + shear_slip
    state["axial_flexibility"] = axial_0 + axial_flexibility
    state["x"] = piece_end


@_kernel
def add_full(state):
    """Adds a piece under any loads. (111 additions, 172 multiplications, 1 divisions)"""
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
    load_sum = state["load_sum"]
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
    new_load = load_sum + piece_load
    new_centre = centre + shift
    new_mean = new_load*per_area
    rise = new_mean - mean_moment
    arm = -new_centre - tmp17
    own_covariance = (piece_load - bending_0*new_mean)*arm + piece_moment - bending_1*new_mean
    own_spread = (2.0*bending_1 + bending_0*arm)*arm + bending_2
    remainder = extent - offset
    turn = curvature*extent + gradient*thermal_0
    tmp18 = square(extent)
    tmp19 = extent*section_area_4
    passed0 = extent*volume + start_area0*tmp18 + 0.5*(extent*start_area1 + tmp6)*tmp18 + 0.3333333333333333*(extent*square(extent))*(extent*start_area2 + tmp9) + 0.25*square(square(extent))*(extent*start_area3 + tmp11) + 0.2*(extent*square(square(extent)))*(tmp13 + tmp19) + volume_moment - square((extent*square(extent)))*tmp5
    passed1 = ((((0.2*tmp19 + tmp16)*extent + tmp15)*extent + tmp14)*extent + start_area0)*extent + volume
    tmp20 = square(remainder)
    state["area"] = new_area
    state["centre"] = new_centre
    state["load_sum"] = new_load
    state["mean_moment"] = new_mean
    state["spread"] = square(shift)*area + spread + own_spread
    state["covariance"] = area*rise*shift + covariance + own_covariance
    state["shear_flexibility"] = shear_0 + shear_flexibility
    state["shear_slip"] = shear_0*M1 + 2.0*shear_1*M2 + 3.0*shear_2*M3 + 4.0*shear_3*M4 + 5.0*shear_4*M5 + 6.0*shear_5*M6 + shear_slip
    state["axial_flexibility"] = axial_0 + axial_flexibility
    state["x"] = piece_end
    state["imposed_turn"] = imposed_turn + turn
    state["imposed_moment"] = (0.5*tmp20 - tmp7)*curvature + gradient*thermal_1 + origin*turn + imposed_moment
    state["extension"] = axial_0*N0 + axial_1*N1 + axial_2*N2 + axial_3*N3 + axial_4*N4 + axial_5*N5 + extension
    state["normal_sum"] = (offset + remainder)*N0 + 0.5*(tmp20 - tmp3)*N1 + 0.3333333333333333*((remainder*square(remainder)) + tmp8)*N2 + 0.25*(square(square(remainder)) - tmp10)*N3 + 0.2*((remainder*square(square(remainder))) + tmp12)*N4 + 0.16666666666666666*(square((remainder*square(remainder))) - tmp4)*N5 + normal_sum
    state["volume"] = passed1
    state["volume_moment"] = passed0


@_kernel
def close_column(state):
    """The analogous column, from the running integrals. (8 additions, 4 multiplications, 0 divisions)"""
    area = state["area"]
    centre = state["centre"]
    covariance = state["covariance"]
    end_moment = state["end_moment"]
    end_normal = state["end_normal"]
    end_shear = state["end_shear"]
    imposed_moment = state["imposed_moment"]
    imposed_turn = state["imposed_turn"]
    load_sum = state["load_sum"]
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
    state["column_load"] = imposed_turn + load_sum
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
    require((area < 1e+100), 28)
    require((constrained > 0.0) | (axial_flexibility < math.inf), 29)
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
    require((column_area > 1e-100), 30)
    require((column_inertia >= 1e-08*square(length)*column_area), 31)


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
    """The axial redundant. (2 additions, 3 multiplications, 1 divisions)"""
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
    tmp0 = (axial_flexibility > 0.0)
    flexibility = choose(tmp0, axial_flexibility, length)
    tmp1 = (holds_start > 0.0)
    normal = choose(tmp1, choose((holds_end > 0.0), -reciprocal(flexibility)*choose(tmp0, elongation, normal_sum), -end_normal), -start_normal)
    require(tmp0 | (constrained > 0.0) | (holds_end*holds_start*strain == 0.0), 32)
    state["line_normal"] = normal
    state["start_shift"] = choose(tmp1, 0.0, -elongation - axial_flexibility*normal)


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
    tmp1 = choose(tmp0, quick_reciprocal(axial_flexibility), 0.0)
    tmp2 = -tmp1
    tmp3 = quick_reciprocal(column_inertia)
    tmp4 = column_centre*tmp3
    tmp5 = -tmp3
    tmp6 = far_*tmp3
    tmp7 = quick_reciprocal(column_area)*tmp3
    tmp8 = -tmp4
    tmp9 = (column_area*column_centre*far_ - column_inertia)*tmp7
    tmp10 = -tmp6
    require(tmp0 | (constrained > 0.0), 33)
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
    tmp0 = quick_reciprocal(column_area)*quick_reciprocal(column_inertia)
    return {
        "k_axial": quick_reciprocal(axial_flexibility),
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
    require(tmp0 | (constrained > 0.0), 33)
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
    require(tmp0 | (constrained > 0.0), 33)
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
    require(tmp0 | (constrained > 0.0), 33)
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
    require((x >= -1e-12*length) & (x <= 1.000000000001*length), 34)
    state["stop"] = lesser(greater(x, 0.0), length)


@_kernel
def check_span(state):
    """Checks that the deflection can be accurate. (0 additions, 0 multiplications, 0 divisions)"""
    column_area = state["column_area"]
    column_inertia = state["column_inertia"]
    length = state["length"]
    require((column_area > 1e-100), 30)
    require((column_inertia >= 1e-06*square(length)*column_area), 35)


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
    state["bulk_flexibility"] = 0.0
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
    """The response at a point, after a march that stops there. (30 additions, 18 multiplications, 3 divisions)"""
    area = state["area"]
    axial_flexibility = state["axial_flexibility"]
    bulk_flexibility = state["bulk_flexibility"]
    centre = state["centre"]
    column_area = state["column_area"]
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
    load_sum = state["load_sum"]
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
    tmp1 = ((centre - line_anchor)*line_shear + line_moment)*area + imposed_turn + load_sum
    theta = choose(inside | (end_rotation_free > 0.0), start_rotation + tmp1, 0.0)
    M = (-line_anchor - tmp0)*line_shear + volume_moment*weight_across + line_moment + moment_0
    V = volume*weight_across + line_shear + moment_1
    kappa = choose((sampled_depth > 1e-200), quick_reciprocal(sampled_depth), 0.0)*gradient + curvature
    require((square(bulk_flexibility) >= 5e-05*column_area*length), 36)
    return {
        "deflection": choose(inside | (end_deflection_free > 0.0), centre*imposed_turn + start_rotation*stop + beyond*tmp1 + start_deflection - covariance - imposed_moment - shear_slip - (shear_flexibility + spread)*line_shear, 0.0),
        "rotation": theta,
        "moment": M,
        "shear": V,
        "axial": line_normal + normal_0 - volume*weight_along,
        "axial_displacement": axial_flexibility*line_normal + stop*strain + extension + start_shift,
        "deflection_rate": theta - quick_reciprocal(sampled_GAs)*V,
        "rotation_rate": quick_reciprocal(sampled_EI)*M + kappa,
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
    """Checks the segment. (0 additions, 0 multiplications, 3 divisions)"""
    gradient = state["gradient"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    tmp0 = (L == 0.0)
    require((EI >= 1e-40), 37)
    require((EA >= 1e-40), 38)
    require((GAs >= 1e-40), 14)
    require(tmp0 | ((weight_across == 0.0) & (weight_along == 0.0)), 39)
    require(tmp0 | (gradient == 0.0), 40)
    state["bending_factor"] = quick_reciprocal(EI)
    state["shear_factor"] = quick_reciprocal(GAs)
    state["axial_factor"] = quick_reciprocal(EA)


@_kernel
def prismatic_constant_full(state, L, EI, EA, GAs):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 18 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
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
    """Moments of the flexibilities over a piece, by constant. (1 additions, 17 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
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
def prismatic_constant_level(state, L, EI, EA, GAs):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 12 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = 0.6666666666666666*square(half)*bending_scale
    state["bending_3"] = 0.0
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["axial_0"] = 2.0*axial_scale
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def prismatic_constant_sample(state, L, EI, EA, GAs):
    """The section at a point. (1 additions, 1 multiplications, 1 divisions)"""
    bulk_flexibility = state["bulk_flexibility"]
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
    root_EI = root(EI)
    state["sampled_EI"] = choose(here, EI, sampled_EI)
    state["sampled_EA"] = choose(here, EA, sampled_EA)
    state["sampled_GAs"] = choose(here, GAs, sampled_GAs)
    state["sampled_area"] = choose(here, 0.0, sampled_area)
    state["sampled_depth"] = choose(here, 0.0, sampled_depth)
    state["bulk_flexibility"] = L*reciprocal(root_EI) + bulk_flexibility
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
    state["shear_0"] = 0.0
    state["shear_1"] = 0.0
    state["axial_0"] = 2.0*axial_scale
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def power_law_constant_enter(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Checks the segment. (0 additions, 0 multiplications, 3 divisions)"""
    gradient = state["gradient"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    tmp0 = (L == 0.0)
    require((EI_start >= 1e-40), 37)
    require((n >= 1.0) & (n <= 4.0), 41)
    require((EA_start >= 1e-40), 38)
    require((GAs_start >= 1e-40), 14)
    require(tmp0 | ((weight_across == 0.0) & (weight_along == 0.0)), 39)
    require(tmp0 | (gradient == 0.0), 40)
    state["bending_factor"] = quick_reciprocal(EI_start)
    state["shear_factor"] = quick_reciprocal(GAs_start)
    state["axial_factor"] = quick_reciprocal(EA_start)


@_kernel
def power_law_constant_full(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 18 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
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
    """Moments of the flexibilities over a piece, by constant. (1 additions, 17 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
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
def power_law_constant_level(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 12 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = 0.6666666666666666*square(half)*bending_scale
    state["bending_3"] = 0.0
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["axial_0"] = 2.0*axial_scale
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def power_law_linear_n1_enter(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Checks the segment. (0 additions, 3 multiplications, 3 divisions)"""
    gradient = state["gradient"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    tmp0 = quick_reciprocal(EI_start)
    EI_ratio = choose((EI_start < math.inf), EI_end*tmp0, 1.0)
    tmp1 = quick_reciprocal(EA_start)
    EA_ratio = choose((EA_start < math.inf), EA_end*tmp1, 1.0)
    tmp2 = quick_reciprocal(GAs_start)
    GAs_ratio = choose((GAs_start < math.inf), GAs_end*tmp2, 1.0)
    tmp3 = (L == 0.0)
    require((EI_end >= 1e-40) & (EI_start >= 1e-40), 42)
    require((lesser(EI_start, EI_end) >= 9.99000999000999e-07*greater(EI_start, EI_end)), 43)
    require((n >= 1.0) & (n <= 4.0), 41)
    require((EA_end >= 1e-40) & (EA_start >= 1e-40), 44)
    require((lesser(EA_start, EA_end) >= 9.99000999000999e-07*greater(EA_start, EA_end)), 45)
    require((GAs_end >= 1e-40) & (GAs_start >= 1e-40), 46)
    require((lesser(GAs_start, GAs_end) >= 9.99000999000999e-07*greater(GAs_start, GAs_end)), 47)
    require(tmp3 | ((weight_across == 0.0) & (weight_along == 0.0)), 39)
    require(tmp3 | (gradient == 0.0), 40)
    state["bending_factor"] = tmp0
    state["shear_factor"] = tmp2
    state["axial_factor"] = tmp1
    state["EI_end_base"] = EI_ratio
    state["EA_end_base"] = EA_ratio
    state["GAs_end_base"] = GAs_ratio


@_kernel
def power_law_linear_n1_full(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by closed form. (46 additions, 116 multiplications, 3 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp2 = reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    u_EI = square(tmp2)*EI_far*EI_near
    T_EI_2 = atanh_tail_2(u_EI)
    tmp3 = square(tau_EI)
    T_EI_1 = 0.3333333333333333 + T_EI_2*tmp3
    T_EI_0 = 1.0 + T_EI_1*tmp3
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp4 = reciprocal(mean_EA)
    tau_EA = 0.5*(EA_far - EA_near)*tmp4
    u_EA = square(tmp4)*EA_far*EA_near
    T_EA_1 = atanh_tail_1(u_EA)
    T_EA_0 = 1.0 + square(tau_EA)*T_EA_1
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp5 = reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp5
    u_GAs = square(tmp5)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = bending_factor*half
    J01_EI = 2.0*T_EI_0
    tmp6 = 2.0*tau_EI
    J11_EI = (1.0 - T_EI_1*u_EI)*tmp6
    tmp7 = square(u_EI)
    J21_EI = 2.0 + 2.0*T_EI_1*tmp7 - 2.0*u_EI
    J31_EI = (1.3333333333333333 + ((0.3333333333333333 - T_EI_2*u_EI)*u_EI - 0.6666666666666666)*u_EI)*tmp6
    J41_EI = 2.0*square(square(u_EI))*T_EI_2 - 0.6666666666666666*(u_EI - 1.0)*(6.0 + tmp7 - u_EI)
    shear_scale = shear_factor*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs
    axial_scale = axial_factor*half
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
    """Moments of the flexibilities over a piece, by closed form. (37 additions, 96 multiplications, 3 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp2 = reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    u_EI = square(tmp2)*EI_far*EI_near
    T_EI_2 = atanh_tail_2(u_EI)
    tmp3 = square(tau_EI)
    T_EI_1 = 0.3333333333333333 + T_EI_2*tmp3
    T_EI_0 = 1.0 + T_EI_1*tmp3
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp4 = reciprocal(mean_EA)
    u_EA = square(tmp4)*EA_far*EA_near
    T_EA_0 = atanh_tail_0(u_EA)
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp5 = reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp5
    u_GAs = square(tmp5)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = bending_factor*half
    J01_EI = 2.0*T_EI_0
    tmp6 = 2.0*tau_EI
    J11_EI = (1.0 - T_EI_1*u_EI)*tmp6
    tmp7 = square(u_EI)
    J21_EI = 2.0 + 2.0*T_EI_1*tmp7 - 2.0*u_EI
    J31_EI = (1.3333333333333333 + ((0.3333333333333333 - T_EI_2*u_EI)*u_EI - 0.6666666666666666)*u_EI)*tmp6
    J41_EI = 2.0*square(square(u_EI))*T_EI_2 - 0.6666666666666666*(u_EI - 1.0)*(6.0 + tmp7 - u_EI)
    shear_scale = shear_factor*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs
    axial_scale = axial_factor*half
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
def power_law_linear_n1_level(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by closed form. (29 additions, 76 multiplications, 3 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp2 = reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    u_EI = square(tmp2)*EI_far*EI_near
    T_EI_2 = atanh_tail_2(u_EI)
    tmp3 = square(tau_EI)
    T_EI_1 = 0.3333333333333333 + T_EI_2*tmp3
    T_EI_0 = 1.0 + T_EI_1*tmp3
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp4 = reciprocal(mean_EA)
    u_EA = square(tmp4)*EA_far*EA_near
    T_EA_0 = atanh_tail_0(u_EA)
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp5 = reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp5
    u_GAs = square(tmp5)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = bending_factor*half
    J01_EI = 2.0*T_EI_0
    tmp6 = 2.0*tau_EI
    J11_EI = (1.0 - T_EI_1*u_EI)*tmp6
    J21_EI = 2.0 + 2.0*square(u_EI)*T_EI_1 - 2.0*u_EI
    J31_EI = (1.3333333333333333 + ((0.3333333333333333 - T_EI_2*u_EI)*u_EI - 0.6666666666666666)*u_EI)*tmp6
    shear_scale = shear_factor*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    axial_scale = axial_factor*half
    J01_EA = 2.0*T_EA_0
    tmp7 = bending_scale*tmp2
    tmp8 = shear_scale*tmp5
    state["bending_0"] = J01_EI*tmp7
    state["bending_1"] = J11_EI*half*tmp7
    state["bending_2"] = square(half)*J21_EI*tmp7
    state["bending_3"] = (half*square(half))*J31_EI*tmp7
    state["shear_0"] = J01_GAs*tmp8
    state["shear_1"] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp8
    state["axial_0"] = J01_EA*axial_scale*tmp4
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_EI)*half


@_kernel
def power_law_linear_n2_enter(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Checks the segment. (0 additions, 3 multiplications, 3 divisions)"""
    gradient = state["gradient"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    tmp0 = quick_reciprocal(EI_start)
    EI_ratio = choose((EI_start < math.inf), EI_end*tmp0, 1.0)
    tmp1 = quick_reciprocal(EA_start)
    EA_ratio = choose((EA_start < math.inf), EA_end*tmp1, 1.0)
    tmp2 = quick_reciprocal(GAs_start)
    GAs_ratio = choose((GAs_start < math.inf), GAs_end*tmp2, 1.0)
    tmp3 = (L == 0.0)
    require((EI_end >= 1e-40) & (EI_start >= 1e-40), 42)
    require((lesser(EI_start, EI_end) >= 9.99000999000999e-07*greater(EI_start, EI_end)), 43)
    require((n >= 1.0) & (n <= 4.0), 41)
    require((EA_end >= 1e-40) & (EA_start >= 1e-40), 44)
    require((lesser(EA_start, EA_end) >= 9.99000999000999e-07*greater(EA_start, EA_end)), 45)
    require((GAs_end >= 1e-40) & (GAs_start >= 1e-40), 46)
    require((lesser(GAs_start, GAs_end) >= 9.99000999000999e-07*greater(GAs_start, GAs_end)), 47)
    require(tmp3 | ((weight_across == 0.0) & (weight_along == 0.0)), 39)
    require(tmp3 | (gradient == 0.0), 40)
    state["bending_factor"] = tmp0
    state["shear_factor"] = tmp2
    state["axial_factor"] = tmp1
    state["EI_end_base"] = root(EI_ratio)
    state["EA_end_base"] = EA_ratio
    state["GAs_end_base"] = GAs_ratio


@_kernel
def power_law_linear_n2_full(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by closed form. (41 additions, 110 multiplications, 4 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp2 = reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    tmp3 = square(tmp2)
    u_EI = EI_far*EI_near*tmp3
    T_EI_2 = atanh_tail_2(u_EI)
    T_EI_1 = 0.3333333333333333 + square(tau_EI)*T_EI_2
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp4 = reciprocal(mean_EA)
    tau_EA = 0.5*(EA_far - EA_near)*tmp4
    u_EA = square(tmp4)*EA_far*EA_near
    T_EA_1 = atanh_tail_1(u_EA)
    T_EA_0 = 1.0 + square(tau_EA)*T_EA_1
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp5 = reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp5
    u_GAs = square(tmp5)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = bending_factor*half
    J02_EI = 2.0*reciprocal(u_EI)
    tmp6 = 2.0*tau_EI
    J12_EI = T_EI_1*tmp6
    J22_EI = 2.0 - 4.0*T_EI_1*u_EI
    J32_EI = (1.0 + 3.0*square(u_EI)*T_EI_2 - u_EI)*tmp6
    J42_EI = 2.6666666666666665 + ((2.6666666666666665 - 8.0*T_EI_2*u_EI)*u_EI - 3.3333333333333335)*u_EI
    shear_scale = shear_factor*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs
    axial_scale = axial_factor*half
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
    """Moments of the flexibilities over a piece, by closed form. (32 additions, 90 multiplications, 4 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp2 = reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    tmp3 = square(tmp2)
    u_EI = EI_far*EI_near*tmp3
    T_EI_2 = atanh_tail_2(u_EI)
    T_EI_1 = 0.3333333333333333 + square(tau_EI)*T_EI_2
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp4 = reciprocal(mean_EA)
    u_EA = square(tmp4)*EA_far*EA_near
    T_EA_0 = atanh_tail_0(u_EA)
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp5 = reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp5
    u_GAs = square(tmp5)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = bending_factor*half
    J02_EI = 2.0*reciprocal(u_EI)
    tmp6 = 2.0*tau_EI
    J12_EI = T_EI_1*tmp6
    J22_EI = 2.0 - 4.0*T_EI_1*u_EI
    J32_EI = (1.0 + 3.0*square(u_EI)*T_EI_2 - u_EI)*tmp6
    J42_EI = 2.6666666666666665 + ((2.6666666666666665 - 8.0*T_EI_2*u_EI)*u_EI - 3.3333333333333335)*u_EI
    shear_scale = shear_factor*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs
    axial_scale = axial_factor*half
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
def power_law_linear_n2_level(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by closed form. (25 additions, 72 multiplications, 4 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp2 = reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    tmp3 = square(tmp2)
    u_EI = EI_far*EI_near*tmp3
    T_EI_2 = atanh_tail_2(u_EI)
    T_EI_1 = 0.3333333333333333 + square(tau_EI)*T_EI_2
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp4 = reciprocal(mean_EA)
    u_EA = square(tmp4)*EA_far*EA_near
    T_EA_0 = atanh_tail_0(u_EA)
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp5 = reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp5
    u_GAs = square(tmp5)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = bending_factor*half
    J02_EI = 2.0*reciprocal(u_EI)
    tmp6 = 2.0*tau_EI
    J12_EI = T_EI_1*tmp6
    J22_EI = 2.0 - 4.0*T_EI_1*u_EI
    J32_EI = (1.0 + 3.0*square(u_EI)*T_EI_2 - u_EI)*tmp6
    shear_scale = shear_factor*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    axial_scale = axial_factor*half
    J01_EA = 2.0*T_EA_0
    tmp7 = bending_scale*tmp3
    tmp8 = shear_scale*tmp5
    state["bending_0"] = J02_EI*tmp7
    state["bending_1"] = J12_EI*half*tmp7
    state["bending_2"] = square(half)*J22_EI*tmp7
    state["bending_3"] = (half*square(half))*J32_EI*tmp7
    state["shear_0"] = J01_GAs*tmp8
    state["shear_1"] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp8
    state["axial_0"] = J01_EA*axial_scale*tmp4
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_EI)*half


@_kernel
def power_law_linear_n3_enter(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Checks the segment. (0 additions, 3 multiplications, 3 divisions)"""
    gradient = state["gradient"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    tmp0 = quick_reciprocal(EI_start)
    EI_ratio = choose((EI_start < math.inf), EI_end*tmp0, 1.0)
    tmp1 = quick_reciprocal(EA_start)
    EA_ratio = choose((EA_start < math.inf), EA_end*tmp1, 1.0)
    tmp2 = quick_reciprocal(GAs_start)
    GAs_ratio = choose((GAs_start < math.inf), GAs_end*tmp2, 1.0)
    tmp3 = (L == 0.0)
    require((EI_end >= 1e-40) & (EI_start >= 1e-40), 42)
    require((lesser(EI_start, EI_end) >= 9.99000999000999e-07*greater(EI_start, EI_end)), 43)
    require((n >= 1.0) & (n <= 4.0), 41)
    require((EA_end >= 1e-40) & (EA_start >= 1e-40), 44)
    require((lesser(EA_start, EA_end) >= 9.99000999000999e-07*greater(EA_start, EA_end)), 45)
    require((GAs_end >= 1e-40) & (GAs_start >= 1e-40), 46)
    require((lesser(GAs_start, GAs_end) >= 9.99000999000999e-07*greater(GAs_start, GAs_end)), 47)
    require(tmp3 | ((weight_across == 0.0) & (weight_along == 0.0)), 39)
    require(tmp3 | (gradient == 0.0), 40)
    state["bending_factor"] = tmp0
    state["shear_factor"] = tmp2
    state["axial_factor"] = tmp1
    state["EI_end_base"] = cube_root(EI_ratio)
    state["EA_end_base"] = EA_ratio
    state["GAs_end_base"] = GAs_ratio


@_kernel
def power_law_linear_n3_full(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by closed form. (38 additions, 108 multiplications, 4 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp2 = reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    u_EI = square(tmp2)*EI_far*EI_near
    T_EI_2 = atanh_tail_2(u_EI)
    T_EI_1 = 0.3333333333333333 + square(tau_EI)*T_EI_2
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp3 = reciprocal(mean_EA)
    tau_EA = 0.5*(EA_far - EA_near)*tmp3
    u_EA = square(tmp3)*EA_far*EA_near
    T_EA_1 = atanh_tail_1(u_EA)
    T_EA_0 = 1.0 + square(tau_EA)*T_EA_1
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp4 = reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp4
    u_GAs = square(tmp4)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = bending_factor*half
    J03_EI = 2.0*square(reciprocal(u_EI))
    J23_EI = 2.0*T_EI_1
    J33_EI = 2.0*(1.0 - 3.0*T_EI_2*u_EI)*tau_EI
    J43_EI = 2.0 + 12.0*square(u_EI)*T_EI_2 - 4.0*u_EI
    shear_scale = shear_factor*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs
    axial_scale = axial_factor*half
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
    """Moments of the flexibilities over a piece, by closed form. (29 additions, 88 multiplications, 4 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp2 = reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    u_EI = square(tmp2)*EI_far*EI_near
    T_EI_2 = atanh_tail_2(u_EI)
    T_EI_1 = 0.3333333333333333 + square(tau_EI)*T_EI_2
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp3 = reciprocal(mean_EA)
    u_EA = square(tmp3)*EA_far*EA_near
    T_EA_0 = atanh_tail_0(u_EA)
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp4 = reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp4
    u_GAs = square(tmp4)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = bending_factor*half
    J03_EI = 2.0*square(reciprocal(u_EI))
    J23_EI = 2.0*T_EI_1
    J33_EI = 2.0*(1.0 - 3.0*T_EI_2*u_EI)*tau_EI
    J43_EI = 2.0 + 12.0*square(u_EI)*T_EI_2 - 4.0*u_EI
    shear_scale = shear_factor*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs
    axial_scale = axial_factor*half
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
def power_law_linear_n3_level(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by closed form. (23 additions, 70 multiplications, 4 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp2 = reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    u_EI = square(tmp2)*EI_far*EI_near
    T_EI_2 = atanh_tail_2(u_EI)
    T_EI_1 = 0.3333333333333333 + square(tau_EI)*T_EI_2
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp3 = reciprocal(mean_EA)
    u_EA = square(tmp3)*EA_far*EA_near
    T_EA_0 = atanh_tail_0(u_EA)
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp4 = reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp4
    u_GAs = square(tmp4)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = bending_factor*half
    J03_EI = 2.0*square(reciprocal(u_EI))
    J23_EI = 2.0*T_EI_1
    J33_EI = 2.0*(1.0 - 3.0*T_EI_2*u_EI)*tau_EI
    shear_scale = shear_factor*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    axial_scale = axial_factor*half
    J01_EA = 2.0*T_EA_0
    tmp5 = (tmp2*square(tmp2))*bending_scale
    tmp6 = shear_scale*tmp4
    state["bending_0"] = J03_EI*tmp5
    state["bending_1"] = 0.0
    state["bending_2"] = square(half)*J23_EI*tmp5
    state["bending_3"] = (half*square(half))*J33_EI*tmp5
    state["shear_0"] = J01_GAs*tmp6
    state["shear_1"] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp6
    state["axial_0"] = J01_EA*axial_scale*tmp3
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_EI)*half


@_kernel
def power_law_linear_n4_enter(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Checks the segment. (0 additions, 3 multiplications, 3 divisions)"""
    gradient = state["gradient"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    tmp0 = quick_reciprocal(EI_start)
    EI_ratio = choose((EI_start < math.inf), EI_end*tmp0, 1.0)
    tmp1 = quick_reciprocal(EA_start)
    EA_ratio = choose((EA_start < math.inf), EA_end*tmp1, 1.0)
    tmp2 = quick_reciprocal(GAs_start)
    GAs_ratio = choose((GAs_start < math.inf), GAs_end*tmp2, 1.0)
    tmp3 = (L == 0.0)
    require((EI_end >= 1e-40) & (EI_start >= 1e-40), 42)
    require((lesser(EI_start, EI_end) >= 9.99000999000999e-07*greater(EI_start, EI_end)), 43)
    require((n >= 1.0) & (n <= 4.0), 41)
    require((EA_end >= 1e-40) & (EA_start >= 1e-40), 44)
    require((lesser(EA_start, EA_end) >= 9.99000999000999e-07*greater(EA_start, EA_end)), 45)
    require((GAs_end >= 1e-40) & (GAs_start >= 1e-40), 46)
    require((lesser(GAs_start, GAs_end) >= 9.99000999000999e-07*greater(GAs_start, GAs_end)), 47)
    require(tmp3 | ((weight_across == 0.0) & (weight_along == 0.0)), 39)
    require(tmp3 | (gradient == 0.0), 40)
    state["bending_factor"] = tmp0
    state["shear_factor"] = tmp2
    state["axial_factor"] = tmp1
    state["EI_end_base"] = root(root(EI_ratio))
    state["EA_end_base"] = EA_ratio
    state["GAs_end_base"] = GAs_ratio


@_kernel
def power_law_linear_n4_full(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by closed form. (36 additions, 109 multiplications, 4 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp2 = reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    u_EI = square(tmp2)*EI_far*EI_near
    T_EI_2 = atanh_tail_2(u_EI)
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp3 = reciprocal(mean_EA)
    tau_EA = 0.5*(EA_far - EA_near)*tmp3
    u_EA = square(tmp3)*EA_far*EA_near
    T_EA_1 = atanh_tail_1(u_EA)
    T_EA_0 = 1.0 + square(tau_EA)*T_EA_1
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp4 = reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp4
    u_GAs = square(tmp4)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = bending_factor*half
    tmp5 = reciprocal(u_EI)
    J04_EI = 0.6666666666666666*(tmp5*square(tmp5))*(4.0 - u_EI)
    J14_EI = -0.6666666666666666*square(tmp5)*tau_EI
    J24_EI = 0.6666666666666666*tmp5
    J34_EI = 2.0*T_EI_2*tau_EI
    J44_EI = 2.0 - 8.0*T_EI_2*u_EI
    shear_scale = shear_factor*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs
    axial_scale = axial_factor*half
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
    """Moments of the flexibilities over a piece, by closed form. (27 additions, 89 multiplications, 4 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp2 = reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    u_EI = square(tmp2)*EI_far*EI_near
    T_EI_2 = atanh_tail_2(u_EI)
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp3 = reciprocal(mean_EA)
    u_EA = square(tmp3)*EA_far*EA_near
    T_EA_0 = atanh_tail_0(u_EA)
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp4 = reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp4
    u_GAs = square(tmp4)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = bending_factor*half
    tmp5 = reciprocal(u_EI)
    J04_EI = 0.6666666666666666*(tmp5*square(tmp5))*(4.0 - u_EI)
    J14_EI = -0.6666666666666666*square(tmp5)*tau_EI
    J24_EI = 0.6666666666666666*tmp5
    J34_EI = 2.0*T_EI_2*tau_EI
    J44_EI = 2.0 - 8.0*T_EI_2*u_EI
    shear_scale = shear_factor*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs
    axial_scale = axial_factor*half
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
def power_law_linear_n4_level(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by closed form. (22 additions, 73 multiplications, 4 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp2 = reciprocal(mean_EI)
    tau_EI = 0.5*(EI_far - EI_near)*tmp2
    u_EI = square(tmp2)*EI_far*EI_near
    T_EI_2 = atanh_tail_2(u_EI)
    EA_near = EA_end_base*behind_x + ahead_x
    EA_far = EA_end_base*behind_end + ahead_end
    mean_EA = 0.5*EA_far + 0.5*EA_near
    tmp3 = reciprocal(mean_EA)
    u_EA = square(tmp3)*EA_far*EA_near
    T_EA_0 = atanh_tail_0(u_EA)
    GAs_near = GAs_end_base*behind_x + ahead_x
    GAs_far = GAs_end_base*behind_end + ahead_end
    mean_GAs = 0.5*GAs_far + 0.5*GAs_near
    tmp4 = reciprocal(mean_GAs)
    tau_GAs = 0.5*(GAs_far - GAs_near)*tmp4
    u_GAs = square(tmp4)*GAs_far*GAs_near
    T_GAs_1 = atanh_tail_1(u_GAs)
    T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = bending_factor*half
    tmp5 = reciprocal(u_EI)
    J04_EI = 0.6666666666666666*(tmp5*square(tmp5))*(4.0 - u_EI)
    J14_EI = -0.6666666666666666*square(tmp5)*tau_EI
    J24_EI = 0.6666666666666666*tmp5
    J34_EI = 2.0*T_EI_2*tau_EI
    shear_scale = shear_factor*half
    J01_GAs = 2.0*T_GAs_0
    shift_GAs = tau_EI - tau_GAs
    J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs
    axial_scale = axial_factor*half
    J01_EA = 2.0*T_EA_0
    tmp6 = square(square(tmp2))*bending_scale
    tmp7 = shear_scale*tmp4
    state["bending_0"] = J04_EI*tmp6
    state["bending_1"] = J14_EI*half*tmp6
    state["bending_2"] = square(half)*J24_EI*tmp6
    state["bending_3"] = (half*square(half))*J34_EI*tmp6
    state["shear_0"] = J01_GAs*tmp7
    state["shear_1"] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp7
    state["axial_0"] = J01_EA*axial_scale*tmp3
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_EI)*half


@_kernel
def power_law_general_enter(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Checks the segment. (0 additions, 3 multiplications, 4 divisions)"""
    gradient = state["gradient"]
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    tmp0 = quick_reciprocal(EI_start)
    EI_ratio = choose((EI_start < math.inf), EI_end*tmp0, 1.0)
    tmp1 = quick_reciprocal(EA_start)
    EA_ratio = choose((EA_start < math.inf), EA_end*tmp1, 1.0)
    tmp2 = quick_reciprocal(GAs_start)
    GAs_ratio = choose((GAs_start < math.inf), GAs_end*tmp2, 1.0)
    tmp3 = (L == 0.0)
    require((EI_end >= 1e-40) & (EI_start >= 1e-40), 42)
    require((lesser(EI_start, EI_end) >= 9.99000999000999e-07*greater(EI_start, EI_end)), 43)
    require((n >= 1.0) & (n <= 4.0), 41)
    require((EA_end >= 1e-40) & (EA_start >= 1e-40), 44)
    require((lesser(EA_start, EA_end) >= 9.99000999000999e-07*greater(EA_start, EA_end)), 45)
    require((GAs_end >= 1e-40) & (GAs_start >= 1e-40), 46)
    require((lesser(GAs_start, GAs_end) >= 9.99000999000999e-07*greater(GAs_start, GAs_end)), 47)
    require(tmp3 | ((weight_across == 0.0) & (weight_along == 0.0)), 39)
    require(tmp3 | (gradient == 0.0), 40)
    state["bending_factor"] = tmp0
    state["shear_factor"] = tmp2
    state["axial_factor"] = tmp1
    state["EI_end_base"] = power(EI_ratio, quick_reciprocal(n))
    state["EA_end_base"] = EA_ratio
    state["GAs_end_base"] = GAs_ratio


@_kernel
def power_law_general_full(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of the flexibilities over a piece, by quadrature. (97 additions, 331 multiplications, 12 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    slope_squared = square(EI_local1)
    slope_squared_2 = square(GAs_local1)
    slope_squared_3 = square(EA_local1)
    f0_legendre23 = f0_legendre22 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f1_weight0 = f1_weight2 = f2_weight0 = f2_weight2 = 0.0
    for pair in range(12):
        tmp2 = gauss24_node_1[pair]*EI_local1
        EI_right = EI_term0 + tmp2
        EI_left = EI_term0 - tmp2
        product = square(EI_term0) - gauss24_node_2[pair]*slope_squared
        product_2 = square(GAs_term0) - gauss24_node_2[pair]*slope_squared_2
        product_3 = square(EA_term0) - gauss24_node_2[pair]*slope_squared_3
        product_4 = product*product_2
        product_5 = product_3*product_4
        inverse = reciprocal(product_5)
        inverse_2 = inverse*product_3
        inverse_3 = inverse*product_4
        inverse_5 = inverse_2*product
        f0_right = power(EI_right, -n)
        f0_left = power(EI_left, -n)
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f0_legendre23 = f0_legendre23 + gauss24_legendre_23[pair]*f0_odd
        f0_legendre22 = f0_legendre22 + gauss24_legendre_22[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss24_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss24_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss24_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss24_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss24_weight_4[pair]*f0_even
        f1_weight0 = f1_weight0 + gauss24_weight_0[pair]*inverse_5
        f1_weight2 = f1_weight2 + gauss24_weight_2[pair]*inverse_5
        f2_weight0 = f2_weight0 + gauss24_weight_0[pair]*inverse_3
        f2_weight2 = f2_weight2 + gauss24_weight_2[pair]*inverse_3
    retry = (tried > 1e-15*piece_end) & ((magnitude(EA_local1) > 0.698*EA_term0) | (magnitude(EI_local1) > 0.698*EI_term0) | (magnitude(GAs_local1) > 0.698*GAs_term0) | (magnitude(f0_legendre22) + magnitude(f0_legendre23) > 3e-08*f0_weight0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    tmp3 = square(half)
    tmp4 = 2.0*GAs_term0*shear_scale
    tmp5 = 2.0*half
    tmp6 = 2.0*EA_term0*axial_scale
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp3
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["bending_4"] = square(square(half))*bending_scale*f0_weight4
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = f1_weight0*tmp4
    state["shear_1"] = -GAs_local1*f1_weight2*shear_scale*tmp5
    state["shear_2"] = f1_weight2*tmp3*tmp4
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = f2_weight0*tmp6
    state["axial_1"] = -EA_local1*axial_scale*f2_weight2*tmp5
    state["axial_2"] = f2_weight2*tmp3*tmp6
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
    state["extent"] = tmp5
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def power_law_general_sample(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """The section at a point. (7 additions, 11 multiplications, 1 divisions)"""
    EA_end_base = state["EA_end_base"]
    EI_end_base = state["EI_end_base"]
    GAs_end_base = state["GAs_end_base"]
    bulk_flexibility = state["bulk_flexibility"]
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
    middle_EI = EI_start*power(0.5 + 0.5*EI_end_base, n)
    root_EI = root(middle_EI)
    state["sampled_EI"] = choose(here, EI_start*power(EI_here, n), sampled_EI)
    state["sampled_EA"] = choose(here, EA_start*EA_here, sampled_EA)
    state["sampled_GAs"] = choose(here, GAs_start*GAs_here, sampled_GAs)
    state["sampled_area"] = choose(here, 0.0, sampled_area)
    state["sampled_depth"] = choose(here, 0.0, sampled_depth)
    state["bulk_flexibility"] = L*reciprocal(root_EI) + bulk_flexibility
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def power_law_general_hermite(state, L, EI_start, EI_mid, EI_end, n, EA_start, EA_mid, EA_end, GAs_start, GAs_mid, GAs_end):
    """Moments of EI and EA over a piece, by quadrature. (108 additions, 145 multiplications, 0 divisions)"""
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
    f0_legendre23 = f0_legendre22 = f0_weight0 = f1_legendre23 = f1_legendre22 = f1_weight0 = f0_weight1 = f0_weight2 = 0.0
    for pair in range(12):
        tmp2 = gauss24_node_1[pair]*EI_local1
        EI_right = EI_term0 + tmp2
        tmp3 = gauss24_node_1[pair]*EA_local1
        EA_right = EA_term0 + tmp3
        EI_left = EI_term0 - tmp2
        EA_left = EA_term0 - tmp3
        f0_right = power(EI_right, n)
        f0_left = power(EI_left, n)
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_even = EA_left + EA_right
        f1_odd = EA_right - EA_left
        f0_legendre23 = f0_legendre23 + gauss24_legendre_23[pair]*f0_odd
        f0_legendre22 = f0_legendre22 + gauss24_legendre_22[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss24_weight_0[pair]*f0_even
        f1_legendre23 = f1_legendre23 + gauss24_legendre_23[pair]*f1_odd
        f1_legendre22 = f1_legendre22 + gauss24_legendre_22[pair]*f1_even
        f1_weight0 = f1_weight0 + gauss24_weight_0[pair]*f1_even
        f0_weight1 = f0_weight1 + gauss24_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss24_weight_2[pair]*f0_even
    retry = (tried > 1e-15*piece_end) & ((magnitude(EI_local1) > 0.698*EI_term0) | (magnitude(f0_legendre22) + magnitude(f0_legendre23) > 3e-08*f0_weight0) | (magnitude(f1_legendre22) + magnitude(f1_legendre23) > 3e-08*f1_weight0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    tmp4 = (half > 0.0)
    bending_scale = choose(tmp4, EI_start*half, 0.0)
    axial_scale = choose(tmp4, EA_start*half, 0.0)
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = square(half)*bending_scale*f0_weight2
    state["bending_3"] = 0.0
    state["shear_0"] = 0.0
    state["shear_1"] = 0.0
    state["axial_0"] = axial_scale*f1_weight0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def rectangle_constant_enter(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Checks the segment. (0 additions, 9 multiplications, 4 divisions)"""
    tmp0 = quick_reciprocal(h_start)
    tmp1 = quick_reciprocal(b_start)
    tmp2 = quick_reciprocal(E)*tmp1
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((b_start >= 1e-15) & (b_start <= 1000000000000000.0), 9)
    require((h_start >= 1e-15) & (h_start <= 1000000000000000.0), 48)
    require((G >= 1e-40), 11)
    state["bending_factor"] = 12.0*(tmp0*square(tmp0))*tmp2
    state["shear_factor"] = 1.2*quick_reciprocal(G)*tmp0*tmp1
    state["axial_factor"] = tmp0*tmp2
    state["thermal_factor"] = tmp0


@_kernel
def rectangle_constant_full(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 21 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    thermal_factor = state["thermal_factor"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    thermal_scale = thermal_factor*half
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
    """Moments of the flexibilities over a piece, by constant. (1 additions, 17 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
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
def rectangle_constant_level(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 12 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = 0.6666666666666666*square(half)*bending_scale
    state["bending_3"] = 0.0
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["axial_0"] = 2.0*axial_scale
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def rectangle_linear_b_enter(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Checks the segment. (0 additions, 7 multiplications, 3 divisions)"""
    tmp1 = quick_reciprocal(h_start)
    tmp0 = quick_reciprocal(E)
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((b_end >= 1e-15) & (b_start >= 1e-15) & (b_end <= 1000000000000000.0) & (b_start <= 1000000000000000.0), 6)
    require((lesser(b_start, b_end) >= 0.0009990009990009992*greater(b_start, b_end)), 8)
    require((h_start >= 1e-15) & (h_start <= 1000000000000000.0), 48)
    require((G >= 1e-40), 11)
    state["bending_factor"] = 12.0*(tmp1*square(tmp1))*tmp0
    state["shear_factor"] = 1.2*quick_reciprocal(G)*tmp1
    state["axial_factor"] = tmp0*tmp1
    state["thermal_factor"] = tmp1


@_kernel
def rectangle_linear_b_full(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by closed form. (27 additions, 80 multiplications, 1 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    thermal_factor = state["thermal_factor"]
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
    bending_scale = bending_factor*half
    J01_b = 2.0*T_b_0
    tmp5 = 2.0*tau_b
    J11_b = (1.0 - T_b_1*u_b)*tmp5
    tmp6 = square(u_b)
    J21_b = 2.0 + 2.0*T_b_1*tmp6 - 2.0*u_b
    J31_b = (1.3333333333333333 + ((0.3333333333333333 - T_b_2*u_b)*u_b - 0.6666666666666666)*u_b)*tmp5
    J41_b = 2.0*square(square(u_b))*T_b_2 - 0.6666666666666666*(u_b - 1.0)*(6.0 + tmp6 - u_b)
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    thermal_scale = thermal_factor*half
    width = per_span*tmp4
    tmp7 = 1.0 - tau_b
    behind_origin = tmp7*width + behind_x
    ahead_origin = (1.0 + tau_b)*width + ahead_end
    b_term0 = b_end*behind_origin + b_start*ahead_origin
    b_term1 = b_end - b_start
    tmp8 = J01_b*tmp2
    tmp10 = J11_b*half
    tmp9 = bending_scale*tmp2
    tmp11 = square(half)*J21_b
    tmp12 = shear_scale*tmp2
    tmp13 = axial_scale*tmp2
    tmp14 = 2.0*thermal_scale
    state["bending_0"] = bending_scale*tmp8
    state["bending_1"] = tmp10*tmp9
    state["bending_2"] = tmp11*tmp9
    state["bending_3"] = (half*square(half))*J31_b*tmp9
    state["bending_4"] = square(square(half))*J41_b*tmp9
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = shear_scale*tmp8
    state["shear_1"] = tmp10*tmp12
    state["shear_2"] = tmp11*tmp12
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = axial_scale*tmp8
    state["axial_1"] = tmp10*tmp13
    state["axial_2"] = tmp11*tmp13
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = tmp14
    state["thermal_1"] = half*tau_b*tmp14
    state["section_area_0"] = h_start*b_term0
    state["section_area_1"] = h_start*per_span*b_term1
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half*tmp7


@_kernel
def rectangle_linear_b_transverse(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by closed form. (22 additions, 64 multiplications, 1 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    bending_scale = bending_factor*half
    J01_b = 2.0*T_b_0
    tmp4 = 2.0*tau_b
    J11_b = (1.0 - T_b_1*u_b)*tmp4
    tmp5 = square(u_b)
    J21_b = 2.0 + 2.0*T_b_1*tmp5 - 2.0*u_b
    J31_b = (1.3333333333333333 + ((0.3333333333333333 - T_b_2*u_b)*u_b - 0.6666666666666666)*u_b)*tmp4
    J41_b = 2.0*square(square(u_b))*T_b_2 - 0.6666666666666666*(u_b - 1.0)*(6.0 + tmp5 - u_b)
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    tmp6 = J01_b*tmp2
    tmp7 = bending_scale*tmp2
    tmp8 = J11_b*half
    tmp9 = square(half)*J21_b
    tmp10 = shear_scale*tmp2
    state["bending_0"] = bending_scale*tmp6
    state["bending_1"] = tmp7*tmp8
    state["bending_2"] = tmp7*tmp9
    state["bending_3"] = (half*square(half))*J31_b*tmp7
    state["bending_4"] = square(square(half))*J41_b*tmp7
    state["shear_0"] = shear_scale*tmp6
    state["shear_1"] = tmp10*tmp8
    state["shear_2"] = tmp10*tmp9
    state["axial_0"] = axial_scale*tmp6
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_b)*half


@_kernel
def rectangle_linear_b_level(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by closed form. (18 additions, 53 multiplications, 1 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    bending_scale = bending_factor*half
    J01_b = 2.0*T_b_0
    tmp4 = 2.0*tau_b
    J11_b = (1.0 - T_b_1*u_b)*tmp4
    J21_b = 2.0 + 2.0*square(u_b)*T_b_1 - 2.0*u_b
    J31_b = (1.3333333333333333 + ((0.3333333333333333 - T_b_2*u_b)*u_b - 0.6666666666666666)*u_b)*tmp4
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    tmp5 = J01_b*tmp2
    tmp6 = bending_scale*tmp2
    tmp7 = J11_b*half
    state["bending_0"] = bending_scale*tmp5
    state["bending_1"] = tmp6*tmp7
    state["bending_2"] = square(half)*J21_b*tmp6
    state["bending_3"] = (half*square(half))*J31_b*tmp6
    state["shear_0"] = shear_scale*tmp5
    state["shear_1"] = shear_scale*tmp2*tmp7
    state["axial_0"] = axial_scale*tmp5
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_b)*half


@_kernel
def rectangle_linear_h_enter(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Checks the segment. (0 additions, 4 multiplications, 3 divisions)"""
    tmp0 = quick_reciprocal(b_start)
    tmp1 = quick_reciprocal(E)*tmp0
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((b_start >= 1e-15) & (b_start <= 1000000000000000.0), 9)
    require((h_end >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((lesser(h_start, h_end) >= 0.0009990009990009992*greater(h_start, h_end)), 3)
    require((G >= 1e-40), 11)
    state["bending_factor"] = 12.0*tmp1
    state["shear_factor"] = 1.2*quick_reciprocal(G)*tmp0
    state["axial_factor"] = tmp1
    state["thermal_factor"] = 1.0


@_kernel
def rectangle_linear_h_full(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by closed form. (23 additions, 80 multiplications, 2 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    thermal_factor = state["thermal_factor"]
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
    tmp2 = reciprocal(mean_h)
    tau_h = 0.5*(h_far - h_near)*tmp2
    u_h = square(tmp2)*h_far*h_near
    T_h_2 = atanh_tail_2(u_h)
    tmp3 = square(tau_h)
    T_h_1 = 0.3333333333333333 + T_h_2*tmp3
    T_h_0 = 1.0 + T_h_1*tmp3
    tmp4 = 0.5*piece_end + 0.5*tmp0
    half = stretch*tmp4
    bending_scale = bending_factor*half
    J03_h = 2.0*square(reciprocal(u_h))
    tmp5 = 2.0*T_h_1
    J23_h = tmp5
    tmp6 = 2.0*tau_h
    J33_h = (1.0 - 3.0*T_h_2*u_h)*tmp6
    tmp7 = square(u_h)
    J43_h = 2.0 + 12.0*T_h_2*tmp7 - 4.0*u_h
    shear_scale = shear_factor*half
    J01_h = 2.0*T_h_0
    J11_h = (1.0 - T_h_1*u_h)*tmp6
    J21_h = 2.0 + tmp5*tmp7 - 2.0*u_h
    axial_scale = axial_factor*half
    thermal_scale = thermal_factor*half
    width = per_span*tmp4
    tmp8 = 1.0 - tau_h
    behind_origin = tmp8*width + behind_x
    ahead_origin = (1.0 + tau_h)*width + ahead_end
    h_term0 = h_end*behind_origin + h_start*ahead_origin
    h_term1 = h_end - h_start
    tmp9 = (tmp2*square(tmp2))*bending_scale
    tmp10 = square(half)
    tmp11 = J01_h*tmp2
    tmp12 = shear_scale*tmp2
    tmp13 = J11_h*half
    tmp14 = J21_h*tmp10
    tmp15 = axial_scale*tmp2
    state["bending_0"] = J03_h*tmp9
    state["bending_1"] = 0.0
    state["bending_2"] = J23_h*tmp10*tmp9
    state["bending_3"] = (half*square(half))*J33_h*tmp9
    state["bending_4"] = square(square(half))*J43_h*tmp9
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = shear_scale*tmp11
    state["shear_1"] = tmp12*tmp13
    state["shear_2"] = tmp12*tmp14
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = axial_scale*tmp11
    state["axial_1"] = tmp13*tmp15
    state["axial_2"] = tmp14*tmp15
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = thermal_scale*tmp11
    state["thermal_1"] = thermal_scale*tmp13*tmp2
    state["section_area_0"] = b_start*h_term0
    state["section_area_1"] = b_start*per_span*h_term1
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half*tmp8


@_kernel
def rectangle_linear_h_transverse(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by closed form. (18 additions, 64 multiplications, 2 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp2 = reciprocal(mean_h)
    tau_h = 0.5*(h_far - h_near)*tmp2
    u_h = square(tmp2)*h_far*h_near
    T_h_2 = atanh_tail_2(u_h)
    tmp3 = square(tau_h)
    T_h_1 = 0.3333333333333333 + T_h_2*tmp3
    T_h_0 = 1.0 + T_h_1*tmp3
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = bending_factor*half
    J03_h = 2.0*square(reciprocal(u_h))
    tmp4 = 2.0*T_h_1
    J23_h = tmp4
    tmp5 = 2.0*tau_h
    J33_h = (1.0 - 3.0*T_h_2*u_h)*tmp5
    tmp6 = square(u_h)
    J43_h = 2.0 + 12.0*T_h_2*tmp6 - 4.0*u_h
    shear_scale = shear_factor*half
    J01_h = 2.0*T_h_0
    J11_h = (1.0 - T_h_1*u_h)*tmp5
    J21_h = 2.0 + tmp4*tmp6 - 2.0*u_h
    axial_scale = axial_factor*half
    tmp7 = (tmp2*square(tmp2))*bending_scale
    tmp8 = square(half)
    tmp9 = J01_h*tmp2
    tmp10 = shear_scale*tmp2
    state["bending_0"] = J03_h*tmp7
    state["bending_1"] = 0.0
    state["bending_2"] = J23_h*tmp7*tmp8
    state["bending_3"] = (half*square(half))*J33_h*tmp7
    state["bending_4"] = square(square(half))*J43_h*tmp7
    state["shear_0"] = shear_scale*tmp9
    state["shear_1"] = J11_h*half*tmp10
    state["shear_2"] = J21_h*tmp10*tmp8
    state["axial_0"] = axial_scale*tmp9
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_h)*half


@_kernel
def rectangle_linear_h_level(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by closed form. (14 additions, 52 multiplications, 2 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp2 = reciprocal(mean_h)
    tau_h = 0.5*(h_far - h_near)*tmp2
    u_h = square(tmp2)*h_far*h_near
    T_h_2 = atanh_tail_2(u_h)
    tmp3 = square(tau_h)
    T_h_1 = 0.3333333333333333 + T_h_2*tmp3
    T_h_0 = 1.0 + T_h_1*tmp3
    half = 0.5*(piece_end + tmp0)*stretch
    bending_scale = bending_factor*half
    J03_h = 2.0*square(reciprocal(u_h))
    J23_h = 2.0*T_h_1
    tmp4 = 2.0*tau_h
    J33_h = (1.0 - 3.0*T_h_2*u_h)*tmp4
    shear_scale = shear_factor*half
    J01_h = 2.0*T_h_0
    J11_h = (1.0 - T_h_1*u_h)*tmp4
    axial_scale = axial_factor*half
    tmp5 = (tmp2*square(tmp2))*bending_scale
    tmp6 = J01_h*tmp2
    state["bending_0"] = J03_h*tmp5
    state["bending_1"] = 0.0
    state["bending_2"] = square(half)*J23_h*tmp5
    state["bending_3"] = (half*square(half))*J33_h*tmp5
    state["shear_0"] = shear_scale*tmp6
    state["shear_1"] = J11_h*half*shear_scale*tmp2
    state["axial_0"] = axial_scale*tmp6
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_h)*half


@_kernel
def rectangle_curved_h_enter(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Checks the segment. (5 additions, 8 multiplications, 3 divisions)"""
    tmp0 = 0.5*h_end + 0.5*h_start - 2.0*h_mid
    control = -tmp0
    least = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid)
    margin = h_start - least
    margin_2 = h_end - least
    control_2 = -least - tmp0
    tmp1 = quick_reciprocal(b_start)
    tmp2 = quick_reciprocal(E)*tmp1
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((b_start >= 1e-15) & (b_start <= 1000000000000000.0), 9)
    require((h_end >= 1e-15) & (h_mid >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_mid <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((h_end > 0.0) & (h_start > 0.0) & ((control >= 0.0) | (h_end*h_start > square(control))), 2)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 3)
    require((G >= 1e-40), 11)
    state["bending_factor"] = 12.0*tmp2
    state["shear_factor"] = 1.2*quick_reciprocal(G)*tmp1
    state["axial_factor"] = tmp2
    state["thermal_factor"] = 1.0


@_kernel
def rectangle_curved_h_full(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (133 additions, 407 multiplications, 16 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    thermal_factor = state["thermal_factor"]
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
    f0_legendre31 = f0_legendre30 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f0_weight5 = f1_weight0 = f1_weight1 = f1_weight2 = f1_weight3 = 0.0
    for pair in range(16):
        h_even = gauss32_node_2[pair]*h_local2 + h_term0
        tmp6 = gauss32_node_1[pair]*h_local1
        h_right = h_even + tmp6
        h_left = h_even - tmp6
        product = h_left*h_right
        inverse = reciprocal(product)
        inverse_2 = h_left*inverse
        inverse_3 = h_right*inverse
        f0_right = (inverse_2*square(inverse_2))
        f0_left = (inverse_3*square(inverse_3))
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_even = inverse_2 + inverse_3
        f1_odd = inverse_2 - inverse_3
        f0_legendre31 = f0_legendre31 + gauss32_legendre_31[pair]*f0_odd
        f0_legendre30 = f0_legendre30 + gauss32_legendre_30[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss32_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss32_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss32_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss32_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss32_weight_4[pair]*f0_even
        f0_weight5 = f0_weight5 + gauss32_weight_5[pair]*f0_odd
        f1_weight0 = f1_weight0 + gauss32_weight_0[pair]*f1_even
        f1_weight1 = f1_weight1 + gauss32_weight_1[pair]*f1_odd
        f1_weight2 = f1_weight2 + gauss32_weight_2[pair]*f1_even
        f1_weight3 = f1_weight3 + gauss32_weight_3[pair]*f1_odd
    retry = (tried > 1e-15*piece_end) & (magnitude(f0_legendre30) + magnitude(f0_legendre31) > 3e-06*f0_weight0)
    accepted_end = choose(retry, x, piece_end)
    tmp7 = -accepted_end
    tmp8 = -0.5*x - 0.5*tmp7
    half = stretch*tmp8
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    thermal_scale = thermal_factor*half
    ahead_end_2 = choose(tmp1, (segment_end + tmp7)*per_span, 1.0)
    width = per_span*tmp8
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp9 = behind_origin*tmp3
    h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp9
    h_term1_2 = ahead_origin*tmp3 + tmp5 - tmp9
    tmp10 = square(half)
    tmp11 = (half*square(half))
    tmp12 = f1_weight1*half
    tmp13 = f1_weight2*tmp10
    tmp14 = f1_weight3*tmp11
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp10
    state["bending_3"] = bending_scale*f0_weight3*tmp11
    state["bending_4"] = square(square(half))*bending_scale*f0_weight4
    state["bending_5"] = (half*square(square(half)))*bending_scale*f0_weight5
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = shear_scale*tmp12
    state["shear_2"] = shear_scale*tmp13
    state["shear_3"] = shear_scale*tmp14
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = axial_scale*f1_weight0
    state["axial_1"] = axial_scale*tmp12
    state["axial_2"] = axial_scale*tmp13
    state["axial_3"] = axial_scale*tmp14
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = f1_weight0*thermal_scale
    state["thermal_1"] = thermal_scale*tmp12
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
    """Moments of the flexibilities over a piece, by quadrature. (126 additions, 348 multiplications, 16 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    f0_legendre31 = f0_legendre30 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f1_weight0 = f1_weight1 = f1_weight2 = 0.0
    for pair in range(16):
        h_even = gauss32_node_2[pair]*h_local2 + h_term0
        tmp4 = gauss32_node_1[pair]*h_local1
        h_right = h_even + tmp4
        h_left = h_even - tmp4
        product = h_left*h_right
        inverse = reciprocal(product)
        inverse_2 = h_left*inverse
        inverse_3 = h_right*inverse
        f0_right = (inverse_2*square(inverse_2))
        f0_left = (inverse_3*square(inverse_3))
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_even = inverse_2 + inverse_3
        f1_odd = inverse_2 - inverse_3
        f0_legendre31 = f0_legendre31 + gauss32_legendre_31[pair]*f0_odd
        f0_legendre30 = f0_legendre30 + gauss32_legendre_30[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss32_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss32_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss32_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss32_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss32_weight_4[pair]*f0_even
        f1_weight0 = f1_weight0 + gauss32_weight_0[pair]*f1_even
        f1_weight1 = f1_weight1 + gauss32_weight_1[pair]*f1_odd
        f1_weight2 = f1_weight2 + gauss32_weight_2[pair]*f1_even
    retry = (tried > 1e-15*piece_end) & (magnitude(f0_legendre30) + magnitude(f0_legendre31) > 3e-06*f0_weight0)
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    tmp5 = square(half)
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp5
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["bending_4"] = square(square(half))*bending_scale*f0_weight4
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = f1_weight1*half*shear_scale
    state["shear_2"] = f1_weight2*shear_scale*tmp5
    state["axial_0"] = axial_scale*f1_weight0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def rectangle_curved_h_level(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (126 additions, 310 multiplications, 16 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    f0_legendre31 = f0_legendre30 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f1_weight0 = f1_weight1 = 0.0
    for pair in range(16):
        h_even = gauss32_node_2[pair]*h_local2 + h_term0
        tmp4 = gauss32_node_1[pair]*h_local1
        h_right = h_even + tmp4
        h_left = h_even - tmp4
        product = h_left*h_right
        inverse = reciprocal(product)
        inverse_2 = h_left*inverse
        inverse_3 = h_right*inverse
        f0_right = (inverse_2*square(inverse_2))
        f0_left = (inverse_3*square(inverse_3))
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_even = inverse_2 + inverse_3
        f1_odd = inverse_2 - inverse_3
        f0_legendre31 = f0_legendre31 + gauss32_legendre_31[pair]*f0_odd
        f0_legendre30 = f0_legendre30 + gauss32_legendre_30[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss32_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss32_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss32_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss32_weight_3[pair]*f0_odd
        f1_weight0 = f1_weight0 + gauss32_weight_0[pair]*f1_even
        f1_weight1 = f1_weight1 + gauss32_weight_1[pair]*f1_odd
    retry = (tried > 1e-15*piece_end) & (magnitude(f0_legendre30) + magnitude(f0_legendre31) > 3e-06*f0_weight0)
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = square(half)*bending_scale*f0_weight2
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = f1_weight1*half*shear_scale
    state["axial_0"] = axial_scale*f1_weight0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def rectangle_general_enter(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Checks the segment. (10 additions, 10 multiplications, 2 divisions)"""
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
    tmp2 = reciprocal(E)
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((b_end >= 1e-15) & (b_mid >= 1e-15) & (b_start >= 1e-15) & (b_end <= 1000000000000000.0) & (b_mid <= 1000000000000000.0) & (b_start <= 1000000000000000.0), 6)
    require((b_end > 0.0) & (b_start > 0.0) & ((control >= 0.0) | (b_end*b_start > square(control))), 7)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 8)
    require((h_end >= 1e-15) & (h_mid >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_mid <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((h_end > 0.0) & (h_start > 0.0) & ((control_3 >= 0.0) | (h_end*h_start > square(control_3))), 2)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_4 >= 0.0) | (margin_3*margin_4 > square(control_4))), 3)
    require((G >= 1e-40), 11)
    state["bending_factor"] = 12.0*tmp2
    state["shear_factor"] = 1.2*reciprocal(G)
    state["axial_factor"] = tmp2
    state["thermal_factor"] = 1.0


@_kernel
def rectangle_general_full(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (180 additions, 588 multiplications, 12 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    thermal_factor = state["thermal_factor"]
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
    tmp25 = square(per_span)
    tmp26 = (per_span*square(per_span))
    f0_legendre23 = f0_legendre22 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f0_weight5 = f0_weight6 = f0_weight7 = f1_weight0 = f1_weight1 = f1_weight2 = f1_weight3 = f1_weight4 = f1_weight5 = f2_weight0 = f2_weight1 = 0.0
    for pair in range(12):
        b_even = gauss24_node_2[pair]*b_local2 + b_term0
        h_even = gauss24_node_2[pair]*h_local2 + h_term0
        tmp10 = gauss24_node_1[pair]*b_local1
        b_right = b_even + tmp10
        tmp11 = gauss24_node_1[pair]*h_local1
        h_right = h_even + tmp11
        b_left = b_even - tmp10
        h_left = h_even - tmp11
        product = b_left*b_right
        product_2 = h_left*h_right
        product_3 = product*product_2
        inverse = reciprocal(product_3)
        inverse_2 = inverse*product_2
        inverse_3 = inverse*product
        inverse_4 = b_left*inverse_2
        inverse_5 = h_left*inverse_3
        inverse_6 = b_right*inverse_2
        inverse_7 = h_right*inverse_3
        f0_right = (inverse_5*square(inverse_5))*inverse_4
        f0_left = (inverse_7*square(inverse_7))*inverse_6
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_right = inverse_4*inverse_5
        f1_left = inverse_6*inverse_7
        f1_even = f1_left + f1_right
        f1_odd = f1_right - f1_left
        f2_even = inverse_5 + inverse_7
        f2_odd = inverse_5 - inverse_7
        f0_legendre23 = f0_legendre23 + gauss24_legendre_23[pair]*f0_odd
        f0_legendre22 = f0_legendre22 + gauss24_legendre_22[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss24_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss24_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss24_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss24_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss24_weight_4[pair]*f0_even
        f0_weight5 = f0_weight5 + gauss24_weight_5[pair]*f0_odd
        f0_weight6 = f0_weight6 + gauss24_weight_6[pair]*f0_even
        f0_weight7 = f0_weight7 + gauss24_weight_7[pair]*f0_odd
        f1_weight0 = f1_weight0 + gauss24_weight_0[pair]*f1_even
        f1_weight1 = f1_weight1 + gauss24_weight_1[pair]*f1_odd
        f1_weight2 = f1_weight2 + gauss24_weight_2[pair]*f1_even
        f1_weight3 = f1_weight3 + gauss24_weight_3[pair]*f1_odd
        f1_weight4 = f1_weight4 + gauss24_weight_4[pair]*f1_even
        f1_weight5 = f1_weight5 + gauss24_weight_5[pair]*f1_odd
        f2_weight0 = f2_weight0 + gauss24_weight_0[pair]*f2_even
        f2_weight1 = f2_weight1 + gauss24_weight_1[pair]*f2_odd
    retry = (tried > 1e-15*piece_end) & (magnitude(f0_legendre22) + magnitude(f0_legendre23) > 3e-08*f0_weight0)
    accepted_end = choose(retry, x, piece_end)
    tmp12 = -accepted_end
    tmp13 = -0.5*x - 0.5*tmp12
    half = stretch*tmp13
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    thermal_scale = thermal_factor*half
    ahead_end_2 = choose(tmp1, (segment_end + tmp12)*per_span, 1.0)
    width = per_span*tmp13
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp14 = behind_origin*tmp3
    b_term0_2 = b_end*behind_origin + b_start*ahead_origin + ahead_origin*tmp14
    b_term1_2 = ahead_origin*tmp3 + tmp5 - tmp14
    tmp15 = behind_origin*tmp6
    h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp15
    h_term1_2 = ahead_origin*tmp6 + tmp8 - tmp15
    tmp16 = square(half)
    tmp17 = (half*square(half))
    tmp18 = square(square(half))
    tmp19 = (half*square(square(half)))
    tmp20 = f1_weight1*half
    tmp21 = f1_weight2*tmp16
    tmp22 = f1_weight3*tmp17
    tmp23 = f1_weight4*tmp18
    tmp24 = f1_weight5*tmp19
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp16
    state["bending_3"] = bending_scale*f0_weight3*tmp17
    state["bending_4"] = bending_scale*f0_weight4*tmp18
    state["bending_5"] = bending_scale*f0_weight5*tmp19
    state["bending_6"] = square((half*square(half)))*bending_scale*f0_weight6
    state["bending_7"] = (half*square((half*square(half))))*bending_scale*f0_weight7
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = shear_scale*tmp20
    state["shear_2"] = shear_scale*tmp21
    state["shear_3"] = shear_scale*tmp22
    state["shear_4"] = shear_scale*tmp23
    state["shear_5"] = shear_scale*tmp24
    state["axial_0"] = axial_scale*f1_weight0
    state["axial_1"] = axial_scale*tmp20
    state["axial_2"] = axial_scale*tmp21
    state["axial_3"] = axial_scale*tmp22
    state["axial_4"] = axial_scale*tmp23
    state["axial_5"] = axial_scale*tmp24
    state["thermal_0"] = f2_weight0*thermal_scale
    state["thermal_1"] = f2_weight1*half*thermal_scale
    state["section_area_0"] = b_term0_2*h_term0_2
    state["section_area_1"] = per_span*b_term0_2*h_term1_2 + per_span*b_term1_2*h_term0_2
    state["section_area_2"] = b_term0_2*h_term2*tmp25 + b_term1_2*h_term1_2*tmp25 + b_term2*h_term0_2*tmp25
    state["section_area_3"] = b_term1_2*h_term2*tmp26 + b_term2*h_term1_2*tmp26
    state["section_area_4"] = square(square(per_span))*b_term2*h_term2
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def rectangle_general_sample(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """The section at a point. (14 additions, 28 multiplications, 1 divisions)"""
    bulk_flexibility = state["bulk_flexibility"]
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
    tmp1 = 0.5*b_end + 0.5*b_start
    b_bulge = b_mid - tmp1
    tmp2 = 4.0*ahead_stop*behind_stop
    b_here = b_end*behind_stop + b_start*ahead_stop + b_bulge*tmp2
    tmp3 = 0.5*h_end + 0.5*h_start
    h_bulge = h_mid - tmp3
    h_here = h_end*behind_stop + h_start*ahead_stop + h_bulge*tmp2
    here = (probe >= segment_start) & (probe < segment_end)
    tmp4 = 0.08333333333333333*E
    middle_EI = ((h_bulge + tmp3)*square(h_bulge + tmp3))*(b_bulge + tmp1)*tmp4
    root_EI = root(middle_EI)
    tmp5 = b_here*h_here
    state["sampled_EI"] = choose(here, (h_here*square(h_here))*b_here*tmp4, sampled_EI)
    state["sampled_EA"] = choose(here, E*tmp5, sampled_EA)
    state["sampled_GAs"] = choose(here, 0.8333333333333334*G*tmp5, sampled_GAs)
    state["sampled_area"] = choose(here, tmp5, sampled_area)
    state["sampled_depth"] = choose(here, h_here, sampled_depth)
    state["bulk_flexibility"] = L*reciprocal(root_EI) + bulk_flexibility
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def rectangle_general_hermite(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of EI and EA over a piece, by quadrature. (142 additions, 281 multiplications, 0 divisions)"""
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
    f0_legendre23 = f0_legendre22 = f0_weight0 = f1_legendre23 = f1_legendre22 = f1_weight0 = f0_weight1 = f0_weight2 = 0.0
    for pair in range(12):
        b_even = gauss24_node_2[pair]*b_local2 + b_term0
        h_even = gauss24_node_2[pair]*h_local2 + h_term0
        tmp7 = gauss24_node_1[pair]*b_local1
        b_right = b_even + tmp7
        tmp8 = gauss24_node_1[pair]*h_local1
        h_right = h_even + tmp8
        b_left = b_even - tmp7
        h_left = h_even - tmp8
        f0_right = (h_right*square(h_right))*b_right
        f0_left = (h_left*square(h_left))*b_left
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_right = b_right*h_right
        f1_left = b_left*h_left
        f1_even = f1_left + f1_right
        f1_odd = f1_right - f1_left
        f0_legendre23 = f0_legendre23 + gauss24_legendre_23[pair]*f0_odd
        f0_legendre22 = f0_legendre22 + gauss24_legendre_22[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss24_weight_0[pair]*f0_even
        f1_legendre23 = f1_legendre23 + gauss24_legendre_23[pair]*f1_odd
        f1_legendre22 = f1_legendre22 + gauss24_legendre_22[pair]*f1_even
        f1_weight0 = f1_weight0 + gauss24_weight_0[pair]*f1_even
        f0_weight1 = f0_weight1 + gauss24_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss24_weight_2[pair]*f0_even
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre22) + magnitude(f0_legendre23) > 3e-08*f0_weight0) | (magnitude(f1_legendre22) + magnitude(f1_legendre23) > 3e-08*f1_weight0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    tmp9 = (half > 0.0)
    tmp10 = E*half
    bending_scale = choose(tmp9, 0.08333333333333333*tmp10, 0.0)
    axial_scale = choose(tmp9, tmp10, 0.0)
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = square(half)*bending_scale*f0_weight2
    state["bending_3"] = 0.0
    state["shear_0"] = 0.0
    state["shear_1"] = 0.0
    state["axial_0"] = axial_scale*f1_weight0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def rectangle_minor_general_enter(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Checks the segment. (10 additions, 10 multiplications, 2 divisions)"""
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
    tmp2 = reciprocal(E)
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((b_end >= 1e-15) & (b_mid >= 1e-15) & (b_start >= 1e-15) & (b_end <= 1000000000000000.0) & (b_mid <= 1000000000000000.0) & (b_start <= 1000000000000000.0), 6)
    require((b_end > 0.0) & (b_start > 0.0) & ((control >= 0.0) | (b_end*b_start > square(control))), 7)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 8)
    require((h_end >= 1e-15) & (h_mid >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_mid <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((h_end > 0.0) & (h_start > 0.0) & ((control_3 >= 0.0) | (h_end*h_start > square(control_3))), 2)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_4 >= 0.0) | (margin_3*margin_4 > square(control_4))), 3)
    require((G >= 1e-40), 11)
    require((gradient == 0.0) | (L == 0.0), 40)
    state["bending_factor"] = 12.0*tmp2
    state["shear_factor"] = 1.2*reciprocal(G)
    state["axial_factor"] = tmp2


@_kernel
def rectangle_minor_general_full(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (156 additions, 560 multiplications, 12 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp25 = square(per_span)
    tmp26 = (per_span*square(per_span))
    f0_legendre23 = f0_legendre22 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f0_weight5 = f0_weight6 = f0_weight7 = f1_weight0 = f1_weight1 = f1_weight2 = f1_weight3 = f1_weight4 = f1_weight5 = 0.0
    for pair in range(12):
        b_even = gauss24_node_2[pair]*b_local2 + b_term0
        h_even = gauss24_node_2[pair]*h_local2 + h_term0
        tmp10 = gauss24_node_1[pair]*b_local1
        b_right = b_even + tmp10
        tmp11 = gauss24_node_1[pair]*h_local1
        h_right = h_even + tmp11
        b_left = b_even - tmp10
        h_left = h_even - tmp11
        product = b_left*b_right
        product_2 = h_left*h_right
        product_3 = product*product_2
        inverse = reciprocal(product_3)
        inverse_2 = inverse*product_2
        inverse_3 = inverse*product
        inverse_4 = b_left*inverse_2
        inverse_5 = h_left*inverse_3
        inverse_6 = b_right*inverse_2
        inverse_7 = h_right*inverse_3
        f0_right = (inverse_4*square(inverse_4))*inverse_5
        f0_left = (inverse_6*square(inverse_6))*inverse_7
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_right = inverse_4*inverse_5
        f1_left = inverse_6*inverse_7
        f1_even = f1_left + f1_right
        f1_odd = f1_right - f1_left
        f0_legendre23 = f0_legendre23 + gauss24_legendre_23[pair]*f0_odd
        f0_legendre22 = f0_legendre22 + gauss24_legendre_22[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss24_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss24_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss24_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss24_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss24_weight_4[pair]*f0_even
        f0_weight5 = f0_weight5 + gauss24_weight_5[pair]*f0_odd
        f0_weight6 = f0_weight6 + gauss24_weight_6[pair]*f0_even
        f0_weight7 = f0_weight7 + gauss24_weight_7[pair]*f0_odd
        f1_weight0 = f1_weight0 + gauss24_weight_0[pair]*f1_even
        f1_weight1 = f1_weight1 + gauss24_weight_1[pair]*f1_odd
        f1_weight2 = f1_weight2 + gauss24_weight_2[pair]*f1_even
        f1_weight3 = f1_weight3 + gauss24_weight_3[pair]*f1_odd
        f1_weight4 = f1_weight4 + gauss24_weight_4[pair]*f1_even
        f1_weight5 = f1_weight5 + gauss24_weight_5[pair]*f1_odd
    retry = (tried > 1e-15*piece_end) & (magnitude(f0_legendre22) + magnitude(f0_legendre23) > 3e-08*f0_weight0)
    accepted_end = choose(retry, x, piece_end)
    tmp12 = -accepted_end
    tmp13 = -0.5*x - 0.5*tmp12
    half = stretch*tmp13
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    ahead_end_2 = choose(tmp1, (segment_end + tmp12)*per_span, 1.0)
    width = per_span*tmp13
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp14 = behind_origin*tmp3
    b_term0_2 = b_end*behind_origin + b_start*ahead_origin + ahead_origin*tmp14
    b_term1_2 = ahead_origin*tmp3 + tmp5 - tmp14
    tmp15 = behind_origin*tmp6
    h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp15
    h_term1_2 = ahead_origin*tmp6 + tmp8 - tmp15
    tmp16 = square(half)
    tmp17 = (half*square(half))
    tmp18 = square(square(half))
    tmp19 = (half*square(square(half)))
    tmp20 = f1_weight1*half
    tmp21 = f1_weight2*tmp16
    tmp22 = f1_weight3*tmp17
    tmp23 = f1_weight4*tmp18
    tmp24 = f1_weight5*tmp19
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp16
    state["bending_3"] = bending_scale*f0_weight3*tmp17
    state["bending_4"] = bending_scale*f0_weight4*tmp18
    state["bending_5"] = bending_scale*f0_weight5*tmp19
    state["bending_6"] = square((half*square(half)))*bending_scale*f0_weight6
    state["bending_7"] = (half*square((half*square(half))))*bending_scale*f0_weight7
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = shear_scale*tmp20
    state["shear_2"] = shear_scale*tmp21
    state["shear_3"] = shear_scale*tmp22
    state["shear_4"] = shear_scale*tmp23
    state["shear_5"] = shear_scale*tmp24
    state["axial_0"] = axial_scale*f1_weight0
    state["axial_1"] = axial_scale*tmp20
    state["axial_2"] = axial_scale*tmp21
    state["axial_3"] = axial_scale*tmp22
    state["axial_4"] = axial_scale*tmp23
    state["axial_5"] = axial_scale*tmp24
    state["thermal_0"] = 0.0
    state["thermal_1"] = 0.0
    state["section_area_0"] = b_term0_2*h_term0_2
    state["section_area_1"] = per_span*b_term0_2*h_term1_2 + per_span*b_term1_2*h_term0_2
    state["section_area_2"] = b_term0_2*h_term2*tmp25 + b_term1_2*h_term1_2*tmp25 + b_term2*h_term0_2*tmp25
    state["section_area_3"] = b_term1_2*h_term2*tmp26 + b_term2*h_term1_2*tmp26
    state["section_area_4"] = square(square(per_span))*b_term2*h_term2
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def rectangle_minor_general_sample(state, L, E, b_start, b_mid, b_end, h_start, h_mid, h_end, G):
    """The section at a point. (14 additions, 28 multiplications, 1 divisions)"""
    bulk_flexibility = state["bulk_flexibility"]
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
    tmp1 = 0.5*b_end + 0.5*b_start
    b_bulge = b_mid - tmp1
    tmp2 = 4.0*ahead_stop*behind_stop
    b_here = b_end*behind_stop + b_start*ahead_stop + b_bulge*tmp2
    tmp3 = 0.5*h_end + 0.5*h_start
    h_bulge = h_mid - tmp3
    h_here = h_end*behind_stop + h_start*ahead_stop + h_bulge*tmp2
    here = (probe >= segment_start) & (probe < segment_end)
    tmp4 = 0.08333333333333333*E
    middle_EI = ((b_bulge + tmp1)*square(b_bulge + tmp1))*(h_bulge + tmp3)*tmp4
    root_EI = root(middle_EI)
    tmp5 = b_here*h_here
    state["sampled_EI"] = choose(here, (b_here*square(b_here))*h_here*tmp4, sampled_EI)
    state["sampled_EA"] = choose(here, E*tmp5, sampled_EA)
    state["sampled_GAs"] = choose(here, 0.8333333333333334*G*tmp5, sampled_GAs)
    state["sampled_area"] = choose(here, tmp5, sampled_area)
    state["sampled_depth"] = choose(here, 0.0, sampled_depth)
    state["bulk_flexibility"] = L*reciprocal(root_EI) + bulk_flexibility
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def i_shape_constant_enter(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Checks the segment. (6 additions, 19 multiplications, 6 divisions)"""
    tmp0 = 2.0*tf_start
    tmp1 = h_start - tmp0
    margin = tmp1
    margin_2 = bf_start - tw_start
    tmp2 = quick_reciprocal(E)
    tmp3 = quick_reciprocal(h_start)
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((h_start >= 1e-15) & (h_start <= 1000000000000000.0), 48)
    require((bf_start >= 1e-15) & (bf_start <= 1000000000000000.0), 49)
    require((tf_start >= 1e-15) & (tf_start <= 1000000000000000.0), 50)
    require((tw_start >= 1e-15) & (tw_start <= 1000000000000000.0), 51)
    require((G >= 1e-40), 11)
    require((margin > 0.0), 52)
    require((margin_2 >= 0.0), 53)
    state["bending_factor"] = quick_reciprocal(0.16666666666666666*bf_start*(tf_start*square(tf_start)) + 0.08333333333333333*tw_start*(tmp1*square(tmp1)) + 0.5*bf_start*tf_start*square(h_start - tf_start))*tmp2
    state["shear_factor"] = quick_reciprocal(G)*quick_reciprocal(tw_start)*tmp3
    state["axial_factor"] = quick_reciprocal(bf_start*tmp0 + tw_start*tmp1)*tmp2
    state["thermal_factor"] = tmp3


@_kernel
def i_shape_constant_full(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of the flexibilities over a piece, by constant. (3 additions, 23 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    thermal_factor = state["thermal_factor"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    thermal_scale = thermal_factor*half
    tmp0 = 0.6666666666666666*square(half)
    tmp1 = 2.0*tf_start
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
    state["thermal_0"] = 2.0*thermal_scale
    state["thermal_1"] = 0.0
    state["section_area_0"] = bf_start*tmp1 + tw_start*(h_start - tmp1)
    state["section_area_1"] = 0.0
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def i_shape_constant_transverse(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 17 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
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
def i_shape_constant_level(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 12 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = 0.6666666666666666*square(half)*bending_scale
    state["bending_3"] = 0.0
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["axial_0"] = 2.0*axial_scale
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def i_shape_linear_h_enter(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Checks the segment. (3 additions, 2 multiplications, 3 divisions)"""
    tmp0 = -2.0*tf_start
    margin = h_start + tmp0
    margin_2 = h_end + tmp0
    margin_3 = bf_start - tw_start
    tmp1 = quick_reciprocal(E)
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((h_end >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((lesser(h_start, h_end) >= 0.0009990009990009992*greater(h_start, h_end)), 3)
    require((bf_start >= 1e-15) & (bf_start <= 1000000000000000.0), 49)
    require((tf_start >= 1e-15) & (tf_start <= 1000000000000000.0), 50)
    require((tw_start >= 1e-15) & (tw_start <= 1000000000000000.0), 51)
    require((G >= 1e-40), 11)
    require((margin > 0.0) & (margin_2 > 0.0), 52)
    require((margin_3 >= 0.0), 53)
    state["bending_factor"] = tmp1
    state["shear_factor"] = quick_reciprocal(G)*quick_reciprocal(tw_start)
    state["axial_factor"] = tmp1
    state["thermal_factor"] = 1.0


@_kernel
def i_shape_linear_h_full(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (116 additions, 327 multiplications, 8 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    thermal_factor = state["thermal_factor"]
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
    h_term0 = h_end*behind_mid + h_start*ahead_mid
    h_term1 = h_end - h_start
    h_local1 = h_term1*width_tried
    tmp4 = 0.6666666666666666*(tf_start*square(tf_start))
    coefficient = bf_start*tmp4 - tw_start*tmp4
    tmp5 = square(tf_start)
    coefficient_2 = tw_start*tmp5 - bf_start*tmp5
    tmp6 = 0.5*tf_start
    coefficient_3 = bf_start*tmp6 - tw_start*tmp6
    coefficient_4 = 0.08333333333333333*tw_start
    tmp7 = 2.0*tf_start
    tmp9 = -tmp7
    tmp8 = bf_start*tmp7
    line_mean = tw_start*(h_term0 + tmp9) + tmp8
    line_slope = tw_start*h_local1
    slope_squared = square(h_local1)
    slope_squared_2 = square(line_slope)
    f0_legendre15 = f0_legendre14 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f1_weight0 = f1_weight2 = f2_weight0 = f2_weight2 = 0.0
    for pair in range(8):
        tmp3 = gauss16_node_1[pair]*h_local1
        h_right = h_term0 + tmp3
        h_left = h_term0 - tmp3
        factor = ((coefficient_4*h_right + coefficient_3)*h_right + coefficient_2)*h_right + coefficient
        factor_2 = ((coefficient_4*h_left + coefficient_3)*h_left + coefficient_2)*h_left + coefficient
        product = factor*factor_2
        product_2 = square(h_term0) - gauss16_node_2[pair]*slope_squared
        product_3 = square(line_mean) - gauss16_node_2[pair]*slope_squared_2
        product_4 = product*product_2
        product_5 = product_3*product_4
        inverse = reciprocal(product_5)
        inverse_2 = inverse*product_3
        inverse_3 = inverse*product_4
        inverse_4 = inverse_2*product_2
        inverse_5 = inverse_2*product
        inverse_6 = factor_2*inverse_4
        inverse_7 = factor*inverse_4
        f0_even = inverse_6 + inverse_7
        f0_odd = inverse_6 - inverse_7
        f0_legendre15 = f0_legendre15 + gauss16_legendre_15[pair]*f0_odd
        f0_legendre14 = f0_legendre14 + gauss16_legendre_14[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss16_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss16_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss16_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss16_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss16_weight_4[pair]*f0_even
        f1_weight0 = f1_weight0 + gauss16_weight_0[pair]*inverse_5
        f1_weight2 = f1_weight2 + gauss16_weight_2[pair]*inverse_5
        f2_weight0 = f2_weight0 + gauss16_weight_0[pair]*inverse_3
        f2_weight2 = f2_weight2 + gauss16_weight_2[pair]*inverse_3
    retry = (tried > 1e-15*piece_end) & ((magnitude(h_local1) > 0.616*h_term0) | (magnitude(line_slope) > 0.616*line_mean) | (magnitude(f0_legendre14) + magnitude(f0_legendre15) > 3e-06*f0_weight0))
    accepted_end = choose(retry, x, piece_end)
    tmp10 = -accepted_end
    tmp11 = -0.5*x - 0.5*tmp10
    half = stretch*tmp11
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    thermal_scale = thermal_factor*half
    ahead_end_2 = choose(tmp1, (segment_end + tmp10)*per_span, 1.0)
    width = per_span*tmp11
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    h_term0_2 = h_end*behind_origin + h_start*ahead_origin
    tmp12 = square(half)
    tmp13 = 2.0*f1_weight0*h_term0
    tmp14 = f1_weight2*shear_scale
    tmp15 = 2.0*half
    tmp16 = h_local1*tmp15
    tmp17 = 2.0*axial_scale*line_mean
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp12
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["bending_4"] = square(square(half))*bending_scale*f0_weight4
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = shear_scale*tmp13
    state["shear_1"] = -tmp14*tmp16
    state["shear_2"] = 2.0*h_term0*tmp12*tmp14
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = f2_weight0*tmp17
    state["axial_1"] = -axial_scale*f2_weight2*line_slope*tmp15
    state["axial_2"] = f2_weight2*tmp12*tmp17
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = thermal_scale*tmp13
    state["thermal_1"] = -f1_weight2*thermal_scale*tmp16
    state["section_area_0"] = tw_start*(h_term0_2 + tmp9) + tmp8
    state["section_area_1"] = tw_start*per_span*h_term1
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = tmp15
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def i_shape_linear_h_transverse(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (110 additions, 301 multiplications, 8 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    h_term0 = h_end*behind_mid + h_start*ahead_mid
    h_term1 = h_end - h_start
    h_local1 = h_term1*width_tried
    tmp3 = 0.6666666666666666*(tf_start*square(tf_start))
    coefficient = bf_start*tmp3 - tw_start*tmp3
    tmp4 = square(tf_start)
    coefficient_2 = tw_start*tmp4 - bf_start*tmp4
    tmp5 = 0.5*tf_start
    coefficient_3 = bf_start*tmp5 - tw_start*tmp5
    coefficient_4 = 0.08333333333333333*tw_start
    tmp6 = 2.0*tf_start
    line_mean = bf_start*tmp6 + tw_start*(h_term0 - tmp6)
    line_slope = tw_start*h_local1
    slope_squared = square(h_local1)
    slope_squared_2 = square(line_slope)
    f0_legendre15 = f0_legendre14 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f1_weight0 = f1_weight2 = f2_weight0 = 0.0
    for pair in range(8):
        tmp2 = gauss16_node_1[pair]*h_local1
        h_right = h_term0 + tmp2
        h_left = h_term0 - tmp2
        factor = ((coefficient_4*h_right + coefficient_3)*h_right + coefficient_2)*h_right + coefficient
        factor_2 = ((coefficient_4*h_left + coefficient_3)*h_left + coefficient_2)*h_left + coefficient
        product = factor*factor_2
        product_2 = square(h_term0) - gauss16_node_2[pair]*slope_squared
        product_3 = square(line_mean) - gauss16_node_2[pair]*slope_squared_2
        product_4 = product*product_2
        product_5 = product_3*product_4
        inverse = reciprocal(product_5)
        inverse_2 = inverse*product_3
        inverse_3 = inverse*product_4
        inverse_4 = inverse_2*product_2
        inverse_5 = inverse_2*product
        inverse_6 = factor_2*inverse_4
        inverse_7 = factor*inverse_4
        f0_even = inverse_6 + inverse_7
        f0_odd = inverse_6 - inverse_7
        f0_legendre15 = f0_legendre15 + gauss16_legendre_15[pair]*f0_odd
        f0_legendre14 = f0_legendre14 + gauss16_legendre_14[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss16_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss16_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss16_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss16_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss16_weight_4[pair]*f0_even
        f1_weight0 = f1_weight0 + gauss16_weight_0[pair]*inverse_5
        f1_weight2 = f1_weight2 + gauss16_weight_2[pair]*inverse_5
        f2_weight0 = f2_weight0 + gauss16_weight_0[pair]*inverse_3
    retry = (tried > 1e-15*piece_end) & ((magnitude(h_local1) > 0.616*h_term0) | (magnitude(line_slope) > 0.616*line_mean) | (magnitude(f0_legendre14) + magnitude(f0_legendre15) > 3e-06*f0_weight0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    tmp7 = square(half)
    tmp8 = 2.0*h_term0*shear_scale
    tmp9 = 2.0*half
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp7
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["bending_4"] = square(square(half))*bending_scale*f0_weight4
    state["shear_0"] = f1_weight0*tmp8
    state["shear_1"] = -f1_weight2*h_local1*shear_scale*tmp9
    state["shear_2"] = f1_weight2*tmp7*tmp8
    state["axial_0"] = 2.0*axial_scale*f2_weight0*line_mean
    state["extent"] = tmp9
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def i_shape_linear_h_level(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (110 additions, 287 multiplications, 8 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    h_term0 = h_end*behind_mid + h_start*ahead_mid
    h_term1 = h_end - h_start
    h_local1 = h_term1*width_tried
    tmp3 = 0.6666666666666666*(tf_start*square(tf_start))
    coefficient = bf_start*tmp3 - tw_start*tmp3
    tmp4 = square(tf_start)
    coefficient_2 = tw_start*tmp4 - bf_start*tmp4
    tmp5 = 0.5*tf_start
    coefficient_3 = bf_start*tmp5 - tw_start*tmp5
    coefficient_4 = 0.08333333333333333*tw_start
    tmp6 = 2.0*tf_start
    line_mean = bf_start*tmp6 + tw_start*(h_term0 - tmp6)
    line_slope = tw_start*h_local1
    slope_squared = square(h_local1)
    slope_squared_2 = square(line_slope)
    f0_legendre15 = f0_legendre14 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f1_weight0 = f1_weight2 = f2_weight0 = 0.0
    for pair in range(8):
        tmp2 = gauss16_node_1[pair]*h_local1
        h_right = h_term0 + tmp2
        h_left = h_term0 - tmp2
        factor = ((coefficient_4*h_right + coefficient_3)*h_right + coefficient_2)*h_right + coefficient
        factor_2 = ((coefficient_4*h_left + coefficient_3)*h_left + coefficient_2)*h_left + coefficient
        product = factor*factor_2
        product_2 = square(h_term0) - gauss16_node_2[pair]*slope_squared
        product_3 = square(line_mean) - gauss16_node_2[pair]*slope_squared_2
        product_4 = product*product_2
        product_5 = product_3*product_4
        inverse = reciprocal(product_5)
        inverse_2 = inverse*product_3
        inverse_3 = inverse*product_4
        inverse_4 = inverse_2*product_2
        inverse_5 = inverse_2*product
        inverse_6 = factor_2*inverse_4
        inverse_7 = factor*inverse_4
        f0_even = inverse_6 + inverse_7
        f0_odd = inverse_6 - inverse_7
        f0_legendre15 = f0_legendre15 + gauss16_legendre_15[pair]*f0_odd
        f0_legendre14 = f0_legendre14 + gauss16_legendre_14[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss16_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss16_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss16_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss16_weight_3[pair]*f0_odd
        f1_weight0 = f1_weight0 + gauss16_weight_0[pair]*inverse_5
        f1_weight2 = f1_weight2 + gauss16_weight_2[pair]*inverse_5
        f2_weight0 = f2_weight0 + gauss16_weight_0[pair]*inverse_3
    retry = (tried > 1e-15*piece_end) & ((magnitude(h_local1) > 0.616*h_term0) | (magnitude(line_slope) > 0.616*line_mean) | (magnitude(f0_legendre14) + magnitude(f0_legendre15) > 3e-06*f0_weight0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    tmp7 = 2.0*half
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = square(half)*bending_scale*f0_weight2
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["shear_0"] = 2.0*f1_weight0*h_term0*shear_scale
    state["shear_1"] = -f1_weight2*h_local1*shear_scale*tmp7
    state["axial_0"] = 2.0*axial_scale*f2_weight0*line_mean
    state["extent"] = tmp7
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def i_shape_curved_h_enter(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Checks the segment. (9 additions, 6 multiplications, 3 divisions)"""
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
    tmp3 = quick_reciprocal(E)
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((h_end >= 1e-15) & (h_mid >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_mid <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((h_end > 0.0) & (h_start > 0.0) & ((control >= 0.0) | (h_end*h_start > square(control))), 2)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 3)
    require((bf_start >= 1e-15) & (bf_start <= 1000000000000000.0), 49)
    require((tf_start >= 1e-15) & (tf_start <= 1000000000000000.0), 50)
    require((tw_start >= 1e-15) & (tw_start <= 1000000000000000.0), 51)
    require((G >= 1e-40), 11)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_3 >= 0.0) | (margin_3*margin_4 > square(control_3))), 52)
    require((margin_5 >= 0.0), 53)
    state["bending_factor"] = tmp3
    state["shear_factor"] = quick_reciprocal(G)*quick_reciprocal(tw_start)
    state["axial_factor"] = tmp3
    state["thermal_factor"] = 1.0


@_kernel
def i_shape_curved_h_full(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (301 additions, 811 multiplications, 16 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    thermal_factor = state["thermal_factor"]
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
    tmp7 = 0.6666666666666666*(tf_start*square(tf_start))
    coefficient = bf_start*tmp7 - tw_start*tmp7
    tmp8 = square(tf_start)
    coefficient_2 = tw_start*tmp8 - bf_start*tmp8
    tmp9 = 0.5*tf_start
    coefficient_3 = bf_start*tmp9 - tw_start*tmp9
    coefficient_4 = 0.08333333333333333*tw_start
    tmp10 = 2.0*tf_start
    tmp11 = bf_start*tmp10
    coefficient_5 = tmp11 - tw_start*tmp10
    f0_legendre31 = f0_legendre30 = f0_weight0 = f1_legendre31 = f1_legendre30 = f1_weight0 = f2_legendre31 = f2_legendre30 = f2_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f0_weight5 = f1_weight1 = f1_weight2 = f1_weight3 = f2_weight1 = f2_weight2 = f2_weight3 = 0.0
    for pair in range(16):
        h_even = gauss32_node_2[pair]*h_local2 + h_term0
        tmp6 = gauss32_node_1[pair]*h_local1
        h_right = h_even + tmp6
        h_left = h_even - tmp6
        factor = ((coefficient_4*h_right + coefficient_3)*h_right + coefficient_2)*h_right + coefficient
        factor_2 = ((coefficient_4*h_left + coefficient_3)*h_left + coefficient_2)*h_left + coefficient
        factor_3 = tw_start*h_right + coefficient_5
        factor_4 = tw_start*h_left + coefficient_5
        product = factor*factor_2
        product_2 = h_left*h_right
        product_3 = factor_3*factor_4
        product_4 = product*product_2
        product_5 = product_3*product_4
        inverse = reciprocal(product_5)
        inverse_2 = inverse*product_3
        inverse_3 = inverse*product_4
        inverse_4 = inverse_2*product_2
        inverse_5 = inverse_2*product
        inverse_6 = factor_2*inverse_4
        inverse_7 = factor*inverse_4
        f0_even = inverse_6 + inverse_7
        f0_odd = inverse_6 - inverse_7
        inverse_8 = h_left*inverse_5
        inverse_9 = h_right*inverse_5
        f1_even = inverse_8 + inverse_9
        f1_odd = inverse_8 - inverse_9
        inverse_10 = factor_4*inverse_3
        inverse_11 = factor_3*inverse_3
        f2_even = inverse_10 + inverse_11
        f2_odd = inverse_10 - inverse_11
        f0_legendre31 = f0_legendre31 + gauss32_legendre_31[pair]*f0_odd
        f0_legendre30 = f0_legendre30 + gauss32_legendre_30[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss32_weight_0[pair]*f0_even
        f1_legendre31 = f1_legendre31 + gauss32_legendre_31[pair]*f1_odd
        f1_legendre30 = f1_legendre30 + gauss32_legendre_30[pair]*f1_even
        f1_weight0 = f1_weight0 + gauss32_weight_0[pair]*f1_even
        f2_legendre31 = f2_legendre31 + gauss32_legendre_31[pair]*f2_odd
        f2_legendre30 = f2_legendre30 + gauss32_legendre_30[pair]*f2_even
        f2_weight0 = f2_weight0 + gauss32_weight_0[pair]*f2_even
        f0_weight1 = f0_weight1 + gauss32_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss32_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss32_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss32_weight_4[pair]*f0_even
        f0_weight5 = f0_weight5 + gauss32_weight_5[pair]*f0_odd
        f1_weight1 = f1_weight1 + gauss32_weight_1[pair]*f1_odd
        f1_weight2 = f1_weight2 + gauss32_weight_2[pair]*f1_even
        f1_weight3 = f1_weight3 + gauss32_weight_3[pair]*f1_odd
        f2_weight1 = f2_weight1 + gauss32_weight_1[pair]*f2_odd
        f2_weight2 = f2_weight2 + gauss32_weight_2[pair]*f2_even
        f2_weight3 = f2_weight3 + gauss32_weight_3[pair]*f2_odd
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre30) + magnitude(f0_legendre31) > 3e-06*f0_weight0) | (magnitude(f1_legendre30) + magnitude(f1_legendre31) > 3e-06*f1_weight0) | (magnitude(f2_legendre30) + magnitude(f2_legendre31) > 3e-06*f2_weight0))
    accepted_end = choose(retry, x, piece_end)
    tmp12 = -accepted_end
    tmp13 = -0.5*x - 0.5*tmp12
    half = stretch*tmp13
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    thermal_scale = thermal_factor*half
    ahead_end_2 = choose(tmp1, (segment_end + tmp12)*per_span, 1.0)
    width = per_span*tmp13
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp14 = behind_origin*tmp3
    h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp14
    h_term1_2 = ahead_origin*tmp3 + tmp5 - tmp14
    tmp15 = square(half)
    tmp16 = (half*square(half))
    tmp17 = f1_weight1*half
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp15
    state["bending_3"] = bending_scale*f0_weight3*tmp16
    state["bending_4"] = square(square(half))*bending_scale*f0_weight4
    state["bending_5"] = (half*square(square(half)))*bending_scale*f0_weight5
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = shear_scale*tmp17
    state["shear_2"] = f1_weight2*shear_scale*tmp15
    state["shear_3"] = f1_weight3*shear_scale*tmp16
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = axial_scale*f2_weight0
    state["axial_1"] = axial_scale*f2_weight1*half
    state["axial_2"] = axial_scale*f2_weight2*tmp15
    state["axial_3"] = axial_scale*f2_weight3*tmp16
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = f1_weight0*thermal_scale
    state["thermal_1"] = thermal_scale*tmp17
    state["section_area_0"] = tw_start*(h_term0_2 - tmp10) + tmp11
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
    """Moments of the flexibilities over a piece, by quadrature. (292 additions, 701 multiplications, 16 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp5 = 0.6666666666666666*(tf_start*square(tf_start))
    coefficient = bf_start*tmp5 - tw_start*tmp5
    tmp6 = square(tf_start)
    coefficient_2 = tw_start*tmp6 - bf_start*tmp6
    tmp7 = 0.5*tf_start
    coefficient_3 = bf_start*tmp7 - tw_start*tmp7
    coefficient_4 = 0.08333333333333333*tw_start
    tmp8 = 2.0*tf_start
    coefficient_5 = bf_start*tmp8 - tw_start*tmp8
    f0_legendre31 = f0_legendre30 = f0_weight0 = f1_legendre31 = f1_legendre30 = f1_weight0 = f2_legendre31 = f2_legendre30 = f2_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f1_weight1 = f1_weight2 = 0.0
    for pair in range(16):
        h_even = gauss32_node_2[pair]*h_local2 + h_term0
        tmp4 = gauss32_node_1[pair]*h_local1
        h_right = h_even + tmp4
        h_left = h_even - tmp4
        factor = ((coefficient_4*h_right + coefficient_3)*h_right + coefficient_2)*h_right + coefficient
        factor_2 = ((coefficient_4*h_left + coefficient_3)*h_left + coefficient_2)*h_left + coefficient
        factor_3 = tw_start*h_right + coefficient_5
        factor_4 = tw_start*h_left + coefficient_5
        product = factor*factor_2
        product_2 = h_left*h_right
        product_3 = factor_3*factor_4
        product_4 = product*product_2
        product_5 = product_3*product_4
        inverse = reciprocal(product_5)
        inverse_2 = inverse*product_3
        inverse_3 = inverse*product_4
        inverse_4 = inverse_2*product_2
        inverse_5 = inverse_2*product
        inverse_6 = factor_2*inverse_4
        inverse_7 = factor*inverse_4
        f0_even = inverse_6 + inverse_7
        f0_odd = inverse_6 - inverse_7
        inverse_8 = h_left*inverse_5
        inverse_9 = h_right*inverse_5
        f1_even = inverse_8 + inverse_9
        f1_odd = inverse_8 - inverse_9
        inverse_10 = factor_4*inverse_3
        inverse_11 = factor_3*inverse_3
        f2_even = inverse_10 + inverse_11
        f2_odd = inverse_10 - inverse_11
        f0_legendre31 = f0_legendre31 + gauss32_legendre_31[pair]*f0_odd
        f0_legendre30 = f0_legendre30 + gauss32_legendre_30[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss32_weight_0[pair]*f0_even
        f1_legendre31 = f1_legendre31 + gauss32_legendre_31[pair]*f1_odd
        f1_legendre30 = f1_legendre30 + gauss32_legendre_30[pair]*f1_even
        f1_weight0 = f1_weight0 + gauss32_weight_0[pair]*f1_even
        f2_legendre31 = f2_legendre31 + gauss32_legendre_31[pair]*f2_odd
        f2_legendre30 = f2_legendre30 + gauss32_legendre_30[pair]*f2_even
        f2_weight0 = f2_weight0 + gauss32_weight_0[pair]*f2_even
        f0_weight1 = f0_weight1 + gauss32_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss32_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss32_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss32_weight_4[pair]*f0_even
        f1_weight1 = f1_weight1 + gauss32_weight_1[pair]*f1_odd
        f1_weight2 = f1_weight2 + gauss32_weight_2[pair]*f1_even
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre30) + magnitude(f0_legendre31) > 3e-06*f0_weight0) | (magnitude(f1_legendre30) + magnitude(f1_legendre31) > 3e-06*f1_weight0) | (magnitude(f2_legendre30) + magnitude(f2_legendre31) > 3e-06*f2_weight0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    tmp9 = square(half)
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp9
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["bending_4"] = square(square(half))*bending_scale*f0_weight4
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = f1_weight1*half*shear_scale
    state["shear_2"] = f1_weight2*shear_scale*tmp9
    state["axial_0"] = axial_scale*f2_weight0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def i_shape_curved_h_level(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (292 additions, 663 multiplications, 16 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp5 = 0.6666666666666666*(tf_start*square(tf_start))
    coefficient = bf_start*tmp5 - tw_start*tmp5
    tmp6 = square(tf_start)
    coefficient_2 = tw_start*tmp6 - bf_start*tmp6
    tmp7 = 0.5*tf_start
    coefficient_3 = bf_start*tmp7 - tw_start*tmp7
    coefficient_4 = 0.08333333333333333*tw_start
    tmp8 = 2.0*tf_start
    coefficient_5 = bf_start*tmp8 - tw_start*tmp8
    f0_legendre31 = f0_legendre30 = f0_weight0 = f1_legendre31 = f1_legendre30 = f1_weight0 = f2_legendre31 = f2_legendre30 = f2_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f1_weight1 = 0.0
    for pair in range(16):
        h_even = gauss32_node_2[pair]*h_local2 + h_term0
        tmp4 = gauss32_node_1[pair]*h_local1
        h_right = h_even + tmp4
        h_left = h_even - tmp4
        factor = ((coefficient_4*h_right + coefficient_3)*h_right + coefficient_2)*h_right + coefficient
        factor_2 = ((coefficient_4*h_left + coefficient_3)*h_left + coefficient_2)*h_left + coefficient
        factor_3 = tw_start*h_right + coefficient_5
        factor_4 = tw_start*h_left + coefficient_5
        product = factor*factor_2
        product_2 = h_left*h_right
        product_3 = factor_3*factor_4
        product_4 = product*product_2
        product_5 = product_3*product_4
        inverse = reciprocal(product_5)
        inverse_2 = inverse*product_3
        inverse_3 = inverse*product_4
        inverse_4 = inverse_2*product_2
        inverse_5 = inverse_2*product
        inverse_6 = factor_2*inverse_4
        inverse_7 = factor*inverse_4
        f0_even = inverse_6 + inverse_7
        f0_odd = inverse_6 - inverse_7
        inverse_8 = h_left*inverse_5
        inverse_9 = h_right*inverse_5
        f1_even = inverse_8 + inverse_9
        f1_odd = inverse_8 - inverse_9
        inverse_10 = factor_4*inverse_3
        inverse_11 = factor_3*inverse_3
        f2_even = inverse_10 + inverse_11
        f2_odd = inverse_10 - inverse_11
        f0_legendre31 = f0_legendre31 + gauss32_legendre_31[pair]*f0_odd
        f0_legendre30 = f0_legendre30 + gauss32_legendre_30[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss32_weight_0[pair]*f0_even
        f1_legendre31 = f1_legendre31 + gauss32_legendre_31[pair]*f1_odd
        f1_legendre30 = f1_legendre30 + gauss32_legendre_30[pair]*f1_even
        f1_weight0 = f1_weight0 + gauss32_weight_0[pair]*f1_even
        f2_legendre31 = f2_legendre31 + gauss32_legendre_31[pair]*f2_odd
        f2_legendre30 = f2_legendre30 + gauss32_legendre_30[pair]*f2_even
        f2_weight0 = f2_weight0 + gauss32_weight_0[pair]*f2_even
        f0_weight1 = f0_weight1 + gauss32_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss32_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss32_weight_3[pair]*f0_odd
        f1_weight1 = f1_weight1 + gauss32_weight_1[pair]*f1_odd
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre30) + magnitude(f0_legendre31) > 3e-06*f0_weight0) | (magnitude(f1_legendre30) + magnitude(f1_legendre31) > 3e-06*f1_weight0) | (magnitude(f2_legendre30) + magnitude(f2_legendre31) > 3e-06*f2_weight0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = square(half)*bending_scale*f0_weight2
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = f1_weight1*half*shear_scale
    state["axial_0"] = axial_scale*f2_weight0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def i_shape_general_enter(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Checks the segment. (30 additions, 19 multiplications, 2 divisions)"""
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
    tmp11 = reciprocal(E)
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((h_end >= 1e-15) & (h_mid >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_mid <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((h_end > 0.0) & (h_start > 0.0) & ((control >= 0.0) | (h_end*h_start > square(control))), 2)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 3)
    require((bf_end >= 1e-15) & (bf_mid >= 1e-15) & (bf_start >= 1e-15) & (bf_end <= 1000000000000000.0) & (bf_mid <= 1000000000000000.0) & (bf_start <= 1000000000000000.0), 54)
    require((bf_end > 0.0) & (bf_start > 0.0) & ((control_3 >= 0.0) | (bf_end*bf_start > square(control_3))), 55)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_4 >= 0.0) | (margin_3*margin_4 > square(control_4))), 56)
    require((tf_end >= 1e-15) & (tf_mid >= 1e-15) & (tf_start >= 1e-15) & (tf_end <= 1000000000000000.0) & (tf_mid <= 1000000000000000.0) & (tf_start <= 1000000000000000.0), 57)
    require((tf_end > 0.0) & (tf_start > 0.0) & ((control_5 >= 0.0) | (tf_end*tf_start > square(control_5))), 58)
    require((margin_5 > 0.0) & (margin_6 > 0.0) & ((control_6 >= 0.0) | (margin_5*margin_6 > square(control_6))), 59)
    require((tw_end >= 1e-15) & (tw_mid >= 1e-15) & (tw_start >= 1e-15) & (tw_end <= 1000000000000000.0) & (tw_mid <= 1000000000000000.0) & (tw_start <= 1000000000000000.0), 60)
    require((tw_end > 0.0) & (tw_start > 0.0) & ((control_7 >= 0.0) | (tw_end*tw_start > square(control_7))), 61)
    require((margin_7 > 0.0) & (margin_8 > 0.0) & ((control_8 >= 0.0) | (margin_7*margin_8 > square(control_8))), 62)
    require((G >= 1e-40), 11)
    require((margin_10 > 0.0) & (margin_9 > 0.0) & ((control_9 >= 0.0) | (margin_10*margin_9 > square(control_9))), 52)
    require((margin_11 >= 0.0) & (margin_12 >= 0.0) & ((control_10 >= 0.0) | (margin_11*margin_12 >= square(control_10))), 53)
    state["bending_factor"] = tmp11
    state["shear_factor"] = reciprocal(G)
    state["axial_factor"] = tmp11
    state["thermal_factor"] = 1.0


@_kernel
def i_shape_general_full(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (432 additions, 1243 multiplications, 12 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    thermal_factor = state["thermal_factor"]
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
    tmp40 = square(per_span)
    tmp42 = tmp40*tw_term2
    tmp41 = tf_term2*tmp40
    tmp43 = h_term2*tmp40 - 2.0*tmp41
    tmp44 = (per_span*square(per_span))
    tmp45 = 2.0*tf_term2
    f0_legendre23 = f0_legendre22 = f0_weight0 = f1_legendre23 = f1_legendre22 = f1_weight0 = f2_legendre23 = f2_legendre22 = f2_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f0_weight5 = f0_weight6 = f0_weight7 = f1_weight1 = f1_weight2 = f1_weight3 = f1_weight4 = f1_weight5 = f2_weight1 = f2_weight2 = f2_weight3 = f2_weight4 = f2_weight5 = f3_weight0 = f3_weight1 = 0.0
    for pair in range(12):
        h_even = gauss24_node_2[pair]*h_local2 + h_term0
        bf_even = gauss24_node_2[pair]*bf_local2 + bf_term0
        tf_even = gauss24_node_2[pair]*tf_local2 + tf_term0
        tw_even = gauss24_node_2[pair]*tw_local2 + tw_term0
        tmp16 = gauss24_node_1[pair]*h_local1
        h_right = h_even + tmp16
        tmp17 = gauss24_node_1[pair]*bf_local1
        bf_right = bf_even + tmp17
        tmp18 = gauss24_node_1[pair]*tf_local1
        tf_right = tf_even + tmp18
        tmp19 = gauss24_node_1[pair]*tw_local1
        tw_right = tmp19 + tw_even
        h_left = h_even - tmp16
        bf_left = bf_even - tmp17
        tf_left = tf_even - tmp18
        tw_left = tw_even - tmp19
        tmp20 = 2.0*tf_right
        tmp21 = h_right - tmp20
        factor = 0.16666666666666666*(tf_right*square(tf_right))*bf_right + 0.08333333333333333*(tmp21*square(tmp21))*tw_right + 0.5*square(h_right - tf_right)*bf_right*tf_right
        tmp22 = 2.0*tf_left
        tmp23 = h_left - tmp22
        factor_2 = 0.16666666666666666*(tf_left*square(tf_left))*bf_left + 0.08333333333333333*(tmp23*square(tmp23))*tw_left + 0.5*square(h_left - tf_left)*bf_left*tf_left
        factor_3 = bf_right*tmp20 + tmp21*tw_right
        factor_4 = bf_left*tmp22 + tmp23*tw_left
        product = factor*factor_2
        product_2 = h_left*h_right
        product_3 = tw_left*tw_right
        product_4 = factor_3*factor_4
        product_5 = product*product_2
        product_6 = product_3*product_4
        product_7 = product_5*product_6
        inverse = reciprocal(product_7)
        inverse_2 = inverse*product_6
        inverse_3 = inverse*product_5
        inverse_4 = inverse_2*product_2
        inverse_5 = inverse_2*product
        inverse_6 = inverse_3*product_4
        inverse_7 = inverse_3*product_3
        inverse_8 = factor_2*inverse_4
        inverse_9 = factor*inverse_4
        f0_even = inverse_8 + inverse_9
        f0_odd = inverse_8 - inverse_9
        inverse_10 = h_left*inverse_5
        inverse_11 = inverse_6*tw_left
        inverse_12 = h_right*inverse_5
        inverse_13 = inverse_6*tw_right
        f1_right = inverse_10*inverse_11
        f1_left = inverse_12*inverse_13
        f1_even = f1_left + f1_right
        f1_odd = f1_right - f1_left
        inverse_14 = factor_4*inverse_7
        inverse_15 = factor_3*inverse_7
        f2_even = inverse_14 + inverse_15
        f2_odd = inverse_14 - inverse_15
        f3_even = inverse_10 + inverse_12
        f3_odd = inverse_10 - inverse_12
        f0_legendre23 = f0_legendre23 + gauss24_legendre_23[pair]*f0_odd
        f0_legendre22 = f0_legendre22 + gauss24_legendre_22[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss24_weight_0[pair]*f0_even
        f1_legendre23 = f1_legendre23 + gauss24_legendre_23[pair]*f1_odd
        f1_legendre22 = f1_legendre22 + gauss24_legendre_22[pair]*f1_even
        f1_weight0 = f1_weight0 + gauss24_weight_0[pair]*f1_even
        f2_legendre23 = f2_legendre23 + gauss24_legendre_23[pair]*f2_odd
        f2_legendre22 = f2_legendre22 + gauss24_legendre_22[pair]*f2_even
        f2_weight0 = f2_weight0 + gauss24_weight_0[pair]*f2_even
        f0_weight1 = f0_weight1 + gauss24_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss24_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss24_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss24_weight_4[pair]*f0_even
        f0_weight5 = f0_weight5 + gauss24_weight_5[pair]*f0_odd
        f0_weight6 = f0_weight6 + gauss24_weight_6[pair]*f0_even
        f0_weight7 = f0_weight7 + gauss24_weight_7[pair]*f0_odd
        f1_weight1 = f1_weight1 + gauss24_weight_1[pair]*f1_odd
        f1_weight2 = f1_weight2 + gauss24_weight_2[pair]*f1_even
        f1_weight3 = f1_weight3 + gauss24_weight_3[pair]*f1_odd
        f1_weight4 = f1_weight4 + gauss24_weight_4[pair]*f1_even
        f1_weight5 = f1_weight5 + gauss24_weight_5[pair]*f1_odd
        f2_weight1 = f2_weight1 + gauss24_weight_1[pair]*f2_odd
        f2_weight2 = f2_weight2 + gauss24_weight_2[pair]*f2_even
        f2_weight3 = f2_weight3 + gauss24_weight_3[pair]*f2_odd
        f2_weight4 = f2_weight4 + gauss24_weight_4[pair]*f2_even
        f2_weight5 = f2_weight5 + gauss24_weight_5[pair]*f2_odd
        f3_weight0 = f3_weight0 + gauss24_weight_0[pair]*f3_even
        f3_weight1 = f3_weight1 + gauss24_weight_1[pair]*f3_odd
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre22) + magnitude(f0_legendre23) > 3e-08*f0_weight0) | (magnitude(f1_legendre22) + magnitude(f1_legendre23) > 3e-08*f1_weight0) | (magnitude(f2_legendre22) + magnitude(f2_legendre23) > 3e-08*f2_weight0))
    accepted_end = choose(retry, x, piece_end)
    tmp24 = -accepted_end
    tmp25 = -0.5*x - 0.5*tmp24
    half = stretch*tmp25
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    thermal_scale = thermal_factor*half
    ahead_end_2 = choose(tmp1, (segment_end + tmp24)*per_span, 1.0)
    width = per_span*tmp25
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp26 = behind_origin*tmp3
    h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp26
    h_term1_2 = ahead_origin*tmp3 + tmp5 - tmp26
    tmp27 = behind_origin*tmp6
    bf_term0_2 = bf_end*behind_origin + bf_start*ahead_origin + ahead_origin*tmp27
    bf_term1_2 = ahead_origin*tmp6 + tmp8 - tmp27
    tmp28 = behind_origin*tmp9
    tf_term0_2 = tf_end*behind_origin + tf_start*ahead_origin + ahead_origin*tmp28
    tf_term1_2 = ahead_origin*tmp9 + tmp11 - tmp28
    tmp29 = behind_origin*tmp12
    tw_term0_2 = tw_end*behind_origin + tw_start*ahead_origin + ahead_origin*tmp29
    tw_term1_2 = ahead_origin*tmp12 + tmp14 - tmp29
    tmp30 = square(half)
    tmp31 = (half*square(half))
    tmp32 = square(square(half))
    tmp33 = (half*square(square(half)))
    tmp34 = 2.0*tf_term0_2
    tmp35 = h_term0_2 - tmp34
    tmp36 = 2.0*tf_term1_2
    tmp37 = per_span*tmp36
    tmp38 = per_span*tw_term1_2
    tmp39 = per_span*h_term1_2 - tmp37
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp30
    state["bending_3"] = bending_scale*f0_weight3*tmp31
    state["bending_4"] = bending_scale*f0_weight4*tmp32
    state["bending_5"] = bending_scale*f0_weight5*tmp33
    state["bending_6"] = square((half*square(half)))*bending_scale*f0_weight6
    state["bending_7"] = (half*square((half*square(half))))*bending_scale*f0_weight7
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = f1_weight1*half*shear_scale
    state["shear_2"] = f1_weight2*shear_scale*tmp30
    state["shear_3"] = f1_weight3*shear_scale*tmp31
    state["shear_4"] = f1_weight4*shear_scale*tmp32
    state["shear_5"] = f1_weight5*shear_scale*tmp33
    state["axial_0"] = axial_scale*f2_weight0
    state["axial_1"] = axial_scale*f2_weight1*half
    state["axial_2"] = axial_scale*f2_weight2*tmp30
    state["axial_3"] = axial_scale*f2_weight3*tmp31
    state["axial_4"] = axial_scale*f2_weight4*tmp32
    state["axial_5"] = axial_scale*f2_weight5*tmp33
    state["thermal_0"] = f3_weight0*thermal_scale
    state["thermal_1"] = f3_weight1*half*thermal_scale
    state["section_area_0"] = bf_term0_2*tmp34 + tmp35*tw_term0_2
    state["section_area_1"] = bf_term0_2*tmp37 + tmp35*tmp38 + tmp39*tw_term0_2 + per_span*bf_term1_2*tmp34
    state["section_area_2"] = tmp35*tmp42 + tmp38*tmp39 + tmp43*tw_term0_2 + 2.0*bf_term0_2*tmp41 + bf_term1_2*tmp36*tmp40 + bf_term2*tmp34*tmp40
    state["section_area_3"] = tmp38*tmp43 + tmp39*tmp42 + bf_term1_2*tmp44*tmp45 + bf_term2*tmp36*tmp44
    state["section_area_4"] = tmp42*tmp43 + square(square(per_span))*bf_term2*tmp45
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def i_shape_general_sample(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """The section at a point. (39 additions, 59 multiplications, 1 divisions)"""
    bulk_flexibility = state["bulk_flexibility"]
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
    tmp1 = 0.5*h_end + 0.5*h_start
    h_bulge = h_mid - tmp1
    tmp2 = 4.0*ahead_stop*behind_stop
    h_here = h_end*behind_stop + h_start*ahead_stop + h_bulge*tmp2
    tmp3 = 0.5*bf_end + 0.5*bf_start
    bf_bulge = bf_mid - tmp3
    bf_here = bf_end*behind_stop + bf_start*ahead_stop + bf_bulge*tmp2
    tmp4 = 0.5*tf_end
    tmp5 = 0.5*tf_start
    tmp6 = tmp4 + tmp5
    tf_bulge = tf_mid - tmp6
    tf_here = tf_end*behind_stop + tf_start*ahead_stop + tf_bulge*tmp2
    tmp7 = 0.5*tw_end + 0.5*tw_start
    tw_bulge = tw_mid - tmp7
    tw_here = tw_end*behind_stop + tw_start*ahead_stop + tmp2*tw_bulge
    here = (probe >= segment_start) & (probe < segment_end)
    tmp9 = tf_bulge + tmp6
    tmp8 = bf_bulge + tmp3
    tmp10 = h_bulge + tmp1
    middle_EI = E*(0.16666666666666666*(tmp9*square(tmp9))*tmp8 + 0.08333333333333333*((tmp10 - tf_end - tf_start - 2.0*tf_bulge)*square(tmp10 - tf_end - tf_start - 2.0*tf_bulge))*(tmp7 + tw_bulge) + 0.5*square(tmp10 - tf_bulge - tmp4 - tmp5)*tmp8*tmp9)
    root_EI = root(middle_EI)
    tmp11 = 2.0*tf_here
    tmp12 = h_here - tmp11
    tmp13 = bf_here*tmp11 + tmp12*tw_here
    state["sampled_EI"] = choose(here, E*(0.16666666666666666*(tf_here*square(tf_here))*bf_here + 0.08333333333333333*(tmp12*square(tmp12))*tw_here + 0.5*square(h_here - tf_here)*bf_here*tf_here), sampled_EI)
    state["sampled_EA"] = choose(here, E*tmp13, sampled_EA)
    state["sampled_GAs"] = choose(here, G*h_here*tw_here, sampled_GAs)
    state["sampled_area"] = choose(here, tmp13, sampled_area)
    state["sampled_depth"] = choose(here, h_here, sampled_depth)
    state["bulk_flexibility"] = L*reciprocal(root_EI) + bulk_flexibility
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def i_shape_general_hermite(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of EI and EA over a piece, by quadrature. (348 additions, 612 multiplications, 0 divisions)"""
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
    f0_legendre23 = f0_legendre22 = f0_weight0 = f1_legendre23 = f1_legendre22 = f1_weight0 = f0_weight1 = f0_weight2 = 0.0
    for pair in range(12):
        h_even = gauss24_node_2[pair]*h_local2 + h_term0
        bf_even = gauss24_node_2[pair]*bf_local2 + bf_term0
        tf_even = gauss24_node_2[pair]*tf_local2 + tf_term0
        tw_even = gauss24_node_2[pair]*tw_local2 + tw_term0
        tmp11 = gauss24_node_1[pair]*h_local1
        h_right = h_even + tmp11
        tmp12 = gauss24_node_1[pair]*bf_local1
        bf_right = bf_even + tmp12
        tmp13 = gauss24_node_1[pair]*tf_local1
        tf_right = tf_even + tmp13
        tmp14 = gauss24_node_1[pair]*tw_local1
        tw_right = tmp14 + tw_even
        h_left = h_even - tmp11
        bf_left = bf_even - tmp12
        tf_left = tf_even - tmp13
        tw_left = tw_even - tmp14
        tmp15 = 2.0*tf_right
        tmp16 = h_right - tmp15
        factor = 0.16666666666666666*(tf_right*square(tf_right))*bf_right + 0.08333333333333333*(tmp16*square(tmp16))*tw_right + 0.5*square(h_right - tf_right)*bf_right*tf_right
        tmp17 = 2.0*tf_left
        tmp18 = h_left - tmp17
        factor_2 = 0.16666666666666666*(tf_left*square(tf_left))*bf_left + 0.08333333333333333*(tmp18*square(tmp18))*tw_left + 0.5*square(h_left - tf_left)*bf_left*tf_left
        factor_3 = bf_right*tmp15 + tmp16*tw_right
        factor_4 = bf_left*tmp17 + tmp18*tw_left
        f0_even = factor + factor_2
        f0_odd = factor - factor_2
        f1_even = factor_3 + factor_4
        f1_odd = factor_3 - factor_4
        f0_legendre23 = f0_legendre23 + gauss24_legendre_23[pair]*f0_odd
        f0_legendre22 = f0_legendre22 + gauss24_legendre_22[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss24_weight_0[pair]*f0_even
        f1_legendre23 = f1_legendre23 + gauss24_legendre_23[pair]*f1_odd
        f1_legendre22 = f1_legendre22 + gauss24_legendre_22[pair]*f1_even
        f1_weight0 = f1_weight0 + gauss24_weight_0[pair]*f1_even
        f0_weight1 = f0_weight1 + gauss24_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss24_weight_2[pair]*f0_even
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre22) + magnitude(f0_legendre23) > 3e-08*f0_weight0) | (magnitude(f1_legendre22) + magnitude(f1_legendre23) > 3e-08*f1_weight0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = choose((half > 0.0), E*half, 0.0)
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = square(half)*bending_scale*f0_weight2
    state["bending_3"] = 0.0
    state["shear_0"] = 0.0
    state["shear_1"] = 0.0
    state["axial_0"] = bending_scale*f1_weight0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def i_shape_minor_general_enter(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Checks the segment. (30 additions, 20 multiplications, 2 divisions)"""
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
    tmp11 = reciprocal(E)
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((h_end >= 1e-15) & (h_mid >= 1e-15) & (h_start >= 1e-15) & (h_end <= 1000000000000000.0) & (h_mid <= 1000000000000000.0) & (h_start <= 1000000000000000.0), 1)
    require((h_end > 0.0) & (h_start > 0.0) & ((control >= 0.0) | (h_end*h_start > square(control))), 2)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 3)
    require((bf_end >= 1e-15) & (bf_mid >= 1e-15) & (bf_start >= 1e-15) & (bf_end <= 1000000000000000.0) & (bf_mid <= 1000000000000000.0) & (bf_start <= 1000000000000000.0), 54)
    require((bf_end > 0.0) & (bf_start > 0.0) & ((control_3 >= 0.0) | (bf_end*bf_start > square(control_3))), 55)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_4 >= 0.0) | (margin_3*margin_4 > square(control_4))), 56)
    require((tf_end >= 1e-15) & (tf_mid >= 1e-15) & (tf_start >= 1e-15) & (tf_end <= 1000000000000000.0) & (tf_mid <= 1000000000000000.0) & (tf_start <= 1000000000000000.0), 57)
    require((tf_end > 0.0) & (tf_start > 0.0) & ((control_5 >= 0.0) | (tf_end*tf_start > square(control_5))), 58)
    require((margin_5 > 0.0) & (margin_6 > 0.0) & ((control_6 >= 0.0) | (margin_5*margin_6 > square(control_6))), 59)
    require((tw_end >= 1e-15) & (tw_mid >= 1e-15) & (tw_start >= 1e-15) & (tw_end <= 1000000000000000.0) & (tw_mid <= 1000000000000000.0) & (tw_start <= 1000000000000000.0), 60)
    require((tw_end > 0.0) & (tw_start > 0.0) & ((control_7 >= 0.0) | (tw_end*tw_start > square(control_7))), 61)
    require((margin_7 > 0.0) & (margin_8 > 0.0) & ((control_8 >= 0.0) | (margin_7*margin_8 > square(control_8))), 62)
    require((G >= 1e-40), 11)
    require((margin_10 > 0.0) & (margin_9 > 0.0) & ((control_9 >= 0.0) | (margin_10*margin_9 > square(control_9))), 52)
    require((margin_11 >= 0.0) & (margin_12 >= 0.0) & ((control_10 >= 0.0) | (margin_11*margin_12 >= square(control_10))), 53)
    require((gradient == 0.0) | (L == 0.0), 40)
    state["bending_factor"] = tmp11
    state["shear_factor"] = 0.6*reciprocal(G)
    state["axial_factor"] = tmp11


@_kernel
def i_shape_minor_general_full(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (360 additions, 1119 multiplications, 12 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp40 = square(per_span)
    tmp42 = tmp40*tw_term2
    tmp41 = tf_term2*tmp40
    tmp43 = h_term2*tmp40 - 2.0*tmp41
    tmp44 = (per_span*square(per_span))
    tmp45 = 2.0*tf_term2
    f0_legendre23 = f0_legendre22 = f0_weight0 = f1_legendre23 = f1_legendre22 = f1_weight0 = f2_legendre23 = f2_legendre22 = f2_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f0_weight5 = f0_weight6 = f0_weight7 = f1_weight1 = f1_weight2 = f1_weight3 = f1_weight4 = f1_weight5 = f2_weight1 = f2_weight2 = f2_weight3 = f2_weight4 = f2_weight5 = 0.0
    for pair in range(12):
        h_even = gauss24_node_2[pair]*h_local2 + h_term0
        bf_even = gauss24_node_2[pair]*bf_local2 + bf_term0
        tf_even = gauss24_node_2[pair]*tf_local2 + tf_term0
        tw_even = gauss24_node_2[pair]*tw_local2 + tw_term0
        tmp16 = gauss24_node_1[pair]*h_local1
        h_right = h_even + tmp16
        tmp17 = gauss24_node_1[pair]*bf_local1
        bf_right = bf_even + tmp17
        tmp18 = gauss24_node_1[pair]*tf_local1
        tf_right = tf_even + tmp18
        tmp19 = gauss24_node_1[pair]*tw_local1
        tw_right = tmp19 + tw_even
        h_left = h_even - tmp16
        bf_left = bf_even - tmp17
        tf_left = tf_even - tmp18
        tw_left = tw_even - tmp19
        tmp20 = 2.0*tf_right
        tmp21 = h_right - tmp20
        factor = 0.16666666666666666*(bf_right*square(bf_right))*tf_right + 0.08333333333333333*(tw_right*square(tw_right))*tmp21
        tmp22 = 2.0*tf_left
        tmp23 = h_left - tmp22
        factor_2 = 0.16666666666666666*(bf_left*square(bf_left))*tf_left + 0.08333333333333333*(tw_left*square(tw_left))*tmp23
        factor_3 = bf_right*tmp20 + tmp21*tw_right
        factor_4 = bf_left*tmp22 + tmp23*tw_left
        product = factor*factor_2
        product_2 = bf_left*bf_right
        product_3 = tf_left*tf_right
        product_4 = factor_3*factor_4
        product_5 = product*product_2
        product_6 = product_3*product_4
        product_7 = product_5*product_6
        inverse = reciprocal(product_7)
        inverse_2 = inverse*product_6
        inverse_3 = inverse*product_5
        inverse_4 = inverse_2*product_2
        inverse_5 = inverse_2*product
        inverse_6 = inverse_3*product_4
        inverse_7 = inverse_3*product_3
        inverse_8 = factor_2*inverse_4
        inverse_9 = factor*inverse_4
        f0_even = inverse_8 + inverse_9
        f0_odd = inverse_8 - inverse_9
        inverse_10 = bf_left*inverse_5
        inverse_11 = inverse_6*tf_left
        inverse_12 = bf_right*inverse_5
        inverse_13 = inverse_6*tf_right
        f1_right = inverse_10*inverse_11
        f1_left = inverse_12*inverse_13
        f1_even = f1_left + f1_right
        f1_odd = f1_right - f1_left
        inverse_14 = factor_4*inverse_7
        inverse_15 = factor_3*inverse_7
        f2_even = inverse_14 + inverse_15
        f2_odd = inverse_14 - inverse_15
        f0_legendre23 = f0_legendre23 + gauss24_legendre_23[pair]*f0_odd
        f0_legendre22 = f0_legendre22 + gauss24_legendre_22[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss24_weight_0[pair]*f0_even
        f1_legendre23 = f1_legendre23 + gauss24_legendre_23[pair]*f1_odd
        f1_legendre22 = f1_legendre22 + gauss24_legendre_22[pair]*f1_even
        f1_weight0 = f1_weight0 + gauss24_weight_0[pair]*f1_even
        f2_legendre23 = f2_legendre23 + gauss24_legendre_23[pair]*f2_odd
        f2_legendre22 = f2_legendre22 + gauss24_legendre_22[pair]*f2_even
        f2_weight0 = f2_weight0 + gauss24_weight_0[pair]*f2_even
        f0_weight1 = f0_weight1 + gauss24_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss24_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss24_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss24_weight_4[pair]*f0_even
        f0_weight5 = f0_weight5 + gauss24_weight_5[pair]*f0_odd
        f0_weight6 = f0_weight6 + gauss24_weight_6[pair]*f0_even
        f0_weight7 = f0_weight7 + gauss24_weight_7[pair]*f0_odd
        f1_weight1 = f1_weight1 + gauss24_weight_1[pair]*f1_odd
        f1_weight2 = f1_weight2 + gauss24_weight_2[pair]*f1_even
        f1_weight3 = f1_weight3 + gauss24_weight_3[pair]*f1_odd
        f1_weight4 = f1_weight4 + gauss24_weight_4[pair]*f1_even
        f1_weight5 = f1_weight5 + gauss24_weight_5[pair]*f1_odd
        f2_weight1 = f2_weight1 + gauss24_weight_1[pair]*f2_odd
        f2_weight2 = f2_weight2 + gauss24_weight_2[pair]*f2_even
        f2_weight3 = f2_weight3 + gauss24_weight_3[pair]*f2_odd
        f2_weight4 = f2_weight4 + gauss24_weight_4[pair]*f2_even
        f2_weight5 = f2_weight5 + gauss24_weight_5[pair]*f2_odd
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre22) + magnitude(f0_legendre23) > 3e-08*f0_weight0) | (magnitude(f1_legendre22) + magnitude(f1_legendre23) > 3e-08*f1_weight0) | (magnitude(f2_legendre22) + magnitude(f2_legendre23) > 3e-08*f2_weight0))
    accepted_end = choose(retry, x, piece_end)
    tmp24 = -accepted_end
    tmp25 = -0.5*x - 0.5*tmp24
    half = stretch*tmp25
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    ahead_end_2 = choose(tmp1, (segment_end + tmp24)*per_span, 1.0)
    width = per_span*tmp25
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp26 = behind_origin*tmp3
    h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp26
    h_term1_2 = ahead_origin*tmp3 + tmp5 - tmp26
    tmp27 = behind_origin*tmp6
    bf_term0_2 = bf_end*behind_origin + bf_start*ahead_origin + ahead_origin*tmp27
    bf_term1_2 = ahead_origin*tmp6 + tmp8 - tmp27
    tmp28 = behind_origin*tmp9
    tf_term0_2 = tf_end*behind_origin + tf_start*ahead_origin + ahead_origin*tmp28
    tf_term1_2 = ahead_origin*tmp9 + tmp11 - tmp28
    tmp29 = behind_origin*tmp12
    tw_term0_2 = tw_end*behind_origin + tw_start*ahead_origin + ahead_origin*tmp29
    tw_term1_2 = ahead_origin*tmp12 + tmp14 - tmp29
    tmp30 = square(half)
    tmp31 = (half*square(half))
    tmp32 = square(square(half))
    tmp33 = (half*square(square(half)))
    tmp34 = 2.0*tf_term0_2
    tmp35 = h_term0_2 - tmp34
    tmp36 = 2.0*tf_term1_2
    tmp37 = per_span*tmp36
    tmp38 = per_span*tw_term1_2
    tmp39 = per_span*h_term1_2 - tmp37
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp30
    state["bending_3"] = bending_scale*f0_weight3*tmp31
    state["bending_4"] = bending_scale*f0_weight4*tmp32
    state["bending_5"] = bending_scale*f0_weight5*tmp33
    state["bending_6"] = square((half*square(half)))*bending_scale*f0_weight6
    state["bending_7"] = (half*square((half*square(half))))*bending_scale*f0_weight7
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = f1_weight1*half*shear_scale
    state["shear_2"] = f1_weight2*shear_scale*tmp30
    state["shear_3"] = f1_weight3*shear_scale*tmp31
    state["shear_4"] = f1_weight4*shear_scale*tmp32
    state["shear_5"] = f1_weight5*shear_scale*tmp33
    state["axial_0"] = axial_scale*f2_weight0
    state["axial_1"] = axial_scale*f2_weight1*half
    state["axial_2"] = axial_scale*f2_weight2*tmp30
    state["axial_3"] = axial_scale*f2_weight3*tmp31
    state["axial_4"] = axial_scale*f2_weight4*tmp32
    state["axial_5"] = axial_scale*f2_weight5*tmp33
    state["thermal_0"] = 0.0
    state["thermal_1"] = 0.0
    state["section_area_0"] = bf_term0_2*tmp34 + tmp35*tw_term0_2
    state["section_area_1"] = bf_term0_2*tmp37 + tmp35*tmp38 + tmp39*tw_term0_2 + per_span*bf_term1_2*tmp34
    state["section_area_2"] = tmp35*tmp42 + tmp38*tmp39 + tmp43*tw_term0_2 + 2.0*bf_term0_2*tmp41 + bf_term1_2*tmp36*tmp40 + bf_term2*tmp34*tmp40
    state["section_area_3"] = tmp38*tmp43 + tmp39*tmp42 + bf_term1_2*tmp44*tmp45 + bf_term2*tmp36*tmp44
    state["section_area_4"] = tmp42*tmp43 + square(square(per_span))*bf_term2*tmp45
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def i_shape_minor_general_sample(state, L, E, h_start, h_mid, h_end, bf_start, bf_mid, bf_end, tf_start, tf_mid, tf_end, tw_start, tw_mid, tw_end, G):
    """The section at a point. (32 additions, 51 multiplications, 1 divisions)"""
    bulk_flexibility = state["bulk_flexibility"]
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
    tmp1 = 0.5*h_end + 0.5*h_start
    h_bulge = h_mid - tmp1
    tmp2 = 4.0*ahead_stop*behind_stop
    h_here = h_end*behind_stop + h_start*ahead_stop + h_bulge*tmp2
    tmp3 = 0.5*bf_end + 0.5*bf_start
    bf_bulge = bf_mid - tmp3
    bf_here = bf_end*behind_stop + bf_start*ahead_stop + bf_bulge*tmp2
    tmp4 = 0.5*tf_end + 0.5*tf_start
    tf_bulge = tf_mid - tmp4
    tf_here = tf_end*behind_stop + tf_start*ahead_stop + tf_bulge*tmp2
    tmp5 = 0.5*tw_end + 0.5*tw_start
    tw_bulge = tw_mid - tmp5
    tw_here = tw_end*behind_stop + tw_start*ahead_stop + tmp2*tw_bulge
    here = (probe >= segment_start) & (probe < segment_end)
    middle_EI = E*(0.16666666666666666*((bf_bulge + tmp3)*square(bf_bulge + tmp3))*(tf_bulge + tmp4) + 0.08333333333333333*((tmp5 + tw_bulge)*square(tmp5 + tw_bulge))*(h_bulge + tmp1 - tf_end - tf_start - 2.0*tf_bulge))
    root_EI = root(middle_EI)
    tmp6 = 2.0*tf_here
    tmp7 = h_here - tmp6
    tmp8 = bf_here*tmp6 + tmp7*tw_here
    state["sampled_EI"] = choose(here, E*(0.16666666666666666*(bf_here*square(bf_here))*tf_here + 0.08333333333333333*(tw_here*square(tw_here))*tmp7), sampled_EI)
    state["sampled_EA"] = choose(here, E*tmp8, sampled_EA)
    state["sampled_GAs"] = choose(here, 1.6666666666666667*G*bf_here*tf_here, sampled_GAs)
    state["sampled_area"] = choose(here, tmp8, sampled_area)
    state["sampled_depth"] = choose(here, 0.0, sampled_depth)
    state["bulk_flexibility"] = L*reciprocal(root_EI) + bulk_flexibility
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def circle_constant_enter(state, L, E, d_start, d_mid, d_end, G):
    """Checks the segment. (0 additions, 11 multiplications, 3 divisions)"""
    tmp0 = quick_reciprocal(d_start)
    tmp1 = 0.3183098861837907
    tmp2 = quick_reciprocal(E)*tmp1
    tmp3 = square(tmp0)
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_start >= 1e-15) & (d_start <= 1000000000000000.0), 63)
    require((G >= 1e-40), 11)
    state["bending_factor"] = 64.0*square(square(tmp0))*tmp2
    state["shear_factor"] = 4.444444444444445*quick_reciprocal(G)*tmp1*tmp3
    state["axial_factor"] = 4.0*tmp2*tmp3
    state["thermal_factor"] = tmp0


@_kernel
def circle_constant_full(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 22 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    thermal_factor = state["thermal_factor"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    thermal_scale = thermal_factor*half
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
    """Moments of the flexibilities over a piece, by constant. (1 additions, 17 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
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
def circle_constant_level(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 12 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = 0.6666666666666666*square(half)*bending_scale
    state["bending_3"] = 0.0
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["axial_0"] = 2.0*axial_scale
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def circle_linear_d_enter(state, L, E, d_start, d_mid, d_end, G):
    """Checks the segment. (0 additions, 5 multiplications, 2 divisions)"""
    tmp0 = 0.3183098861837907
    tmp1 = reciprocal(E)*tmp0
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_end >= 1e-15) & (d_start >= 1e-15) & (d_end <= 1000000000000000.0) & (d_start <= 1000000000000000.0), 64)
    require((lesser(d_start, d_end) >= 0.0009990009990009992*greater(d_start, d_end)), 65)
    require((G >= 1e-40), 11)
    state["bending_factor"] = 64.0*tmp1
    state["shear_factor"] = 4.444444444444445*reciprocal(G)*tmp0
    state["axial_factor"] = 4.0*tmp1
    state["thermal_factor"] = 1.0


@_kernel
def circle_linear_d_full(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by closed form. (26 additions, 108 multiplications, 2 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    thermal_factor = state["thermal_factor"]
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
    bending_scale = bending_factor*half
    tmp6 = reciprocal(u_d)
    J04_d = 0.6666666666666666*(tmp6*square(tmp6))*(4.0 - u_d)
    J14_d = -0.6666666666666666*square(tmp6)*tau_d
    J24_d = 0.6666666666666666*tmp6
    tmp7 = 2.0*tau_d
    J34_d = T_d_2*tmp7
    J44_d = 2.0 - 8.0*T_d_2*u_d
    tmp8 = square(u_d)
    J54_d = (1.0 + 10.0*T_d_3*tmp8 - 2.0*u_d)*tmp7
    shear_scale = shear_factor*half
    J02_d = 2.0*tmp6
    J12_d = T_d_1*tmp7
    tmp9 = T_d_1*u_d
    J22_d = 2.0 - 4.0*tmp9
    J32_d = (1.0 + 3.0*T_d_2*tmp8 - u_d)*tmp7
    axial_scale = axial_factor*half
    thermal_scale = thermal_factor*half
    J01_d = 2.0*T_d_0
    J11_d = (1.0 - tmp9)*tmp7
    width = per_span*tmp5
    tmp10 = 1.0 - tau_d
    behind_origin = tmp10*width + behind_x
    ahead_origin = (1.0 + tau_d)*width + ahead_end
    d_term0 = d_end*behind_origin + d_start*ahead_origin
    d_term1 = d_end - d_start
    tmp11 = square(square(tmp2))*bending_scale
    tmp12 = square(half)
    tmp13 = (half*square(half))
    tmp14 = J02_d*tmp3
    tmp15 = shear_scale*tmp3
    tmp16 = J12_d*half
    tmp17 = J22_d*tmp12
    tmp18 = J32_d*tmp13
    tmp19 = axial_scale*tmp3
    tmp20 = thermal_scale*tmp2
    tmp21 = 0.7853981633974483
    state["bending_0"] = J04_d*tmp11
    state["bending_1"] = J14_d*half*tmp11
    state["bending_2"] = J24_d*tmp11*tmp12
    state["bending_3"] = J34_d*tmp11*tmp13
    state["bending_4"] = square(square(half))*J44_d*tmp11
    state["bending_5"] = (half*square(square(half)))*J54_d*tmp11
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = shear_scale*tmp14
    state["shear_1"] = tmp15*tmp16
    state["shear_2"] = tmp15*tmp17
    state["shear_3"] = tmp15*tmp18
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = axial_scale*tmp14
    state["axial_1"] = tmp16*tmp19
    state["axial_2"] = tmp17*tmp19
    state["axial_3"] = tmp18*tmp19
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = J01_d*tmp20
    state["thermal_1"] = J11_d*half*tmp20
    state["section_area_0"] = square(d_term0)*tmp21
    state["section_area_1"] = 1.5707963267948966*per_span*d_term0*d_term1
    state["section_area_2"] = square(per_span)*square(d_term1)*tmp21
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half*tmp10


@_kernel
def circle_linear_d_transverse(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by closed form. (14 additions, 65 multiplications, 2 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    bending_scale = bending_factor*half
    tmp4 = reciprocal(u_d)
    J04_d = 0.6666666666666666*(tmp4*square(tmp4))*(4.0 - u_d)
    J14_d = -0.6666666666666666*square(tmp4)*tau_d
    J24_d = 0.6666666666666666*tmp4
    tmp5 = 2.0*tau_d
    J34_d = T_d_2*tmp5
    J44_d = 2.0 - 8.0*T_d_2*u_d
    shear_scale = shear_factor*half
    J02_d = 2.0*tmp4
    J12_d = T_d_1*tmp5
    J22_d = 2.0 - 4.0*T_d_1*u_d
    axial_scale = axial_factor*half
    tmp6 = square(square(tmp2))*bending_scale
    tmp7 = square(half)
    tmp8 = J02_d*tmp3
    tmp9 = shear_scale*tmp3
    state["bending_0"] = J04_d*tmp6
    state["bending_1"] = J14_d*half*tmp6
    state["bending_2"] = J24_d*tmp6*tmp7
    state["bending_3"] = (half*square(half))*J34_d*tmp6
    state["bending_4"] = square(square(half))*J44_d*tmp6
    state["shear_0"] = shear_scale*tmp8
    state["shear_1"] = J12_d*half*tmp9
    state["shear_2"] = J22_d*tmp7*tmp9
    state["axial_0"] = axial_scale*tmp8
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_d)*half


@_kernel
def circle_linear_d_level(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by closed form. (12 additions, 55 multiplications, 2 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    bending_scale = bending_factor*half
    tmp4 = reciprocal(u_d)
    J04_d = 0.6666666666666666*(tmp4*square(tmp4))*(4.0 - u_d)
    J14_d = -0.6666666666666666*square(tmp4)*tau_d
    J24_d = 0.6666666666666666*tmp4
    tmp5 = 2.0*tau_d
    J34_d = T_d_2*tmp5
    shear_scale = shear_factor*half
    J02_d = 2.0*tmp4
    J12_d = T_d_1*tmp5
    axial_scale = axial_factor*half
    tmp6 = square(square(tmp2))*bending_scale
    tmp7 = J02_d*tmp3
    state["bending_0"] = J04_d*tmp6
    state["bending_1"] = J14_d*half*tmp6
    state["bending_2"] = square(half)*J24_d*tmp6
    state["bending_3"] = (half*square(half))*J34_d*tmp6
    state["shear_0"] = shear_scale*tmp7
    state["shear_1"] = J12_d*half*shear_scale*tmp3
    state["axial_0"] = axial_scale*tmp7
    state["extent"] = 2.0*half
    state["offset"] = (1.0 - tau_d)*half


@_kernel
def circle_general_enter(state, L, E, d_start, d_mid, d_end, G):
    """Checks the segment. (5 additions, 9 multiplications, 2 divisions)"""
    tmp0 = 0.5*d_end + 0.5*d_start - 2.0*d_mid
    control = -tmp0
    least = 0.0009990009990009992*greater(greater(d_start, d_end), d_mid)
    margin = d_start - least
    margin_2 = d_end - least
    control_2 = -least - tmp0
    tmp1 = 0.3183098861837907
    tmp2 = reciprocal(E)*tmp1
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_end >= 1e-15) & (d_mid >= 1e-15) & (d_start >= 1e-15) & (d_end <= 1000000000000000.0) & (d_mid <= 1000000000000000.0) & (d_start <= 1000000000000000.0), 64)
    require((d_end > 0.0) & (d_start > 0.0) & ((control >= 0.0) | (d_end*d_start > square(control))), 66)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 65)
    require((G >= 1e-40), 11)
    state["bending_factor"] = 64.0*tmp2
    state["shear_factor"] = 4.444444444444445*reciprocal(G)*tmp1
    state["axial_factor"] = 4.0*tmp2
    state["thermal_factor"] = 1.0


@_kernel
def circle_general_full(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (166 additions, 568 multiplications, 16 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    thermal_factor = state["thermal_factor"]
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
    tmp19 = 0.7853981633974483
    tmp21 = square(per_span)
    f0_legendre31 = f0_legendre30 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f0_weight5 = f0_weight6 = f0_weight7 = f1_weight0 = f1_weight1 = f1_weight2 = f1_weight3 = f1_weight4 = f1_weight5 = f2_weight0 = f2_weight1 = 0.0
    for pair in range(16):
        d_even = gauss32_node_2[pair]*d_local2 + d_term0
        tmp6 = gauss32_node_1[pair]*d_local1
        d_right = d_even + tmp6
        d_left = d_even - tmp6
        product = d_left*d_right
        inverse = reciprocal(product)
        inverse_2 = d_left*inverse
        inverse_3 = d_right*inverse
        f0_right = square(square(inverse_2))
        f0_left = square(square(inverse_3))
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_right = square(inverse_2)
        f1_left = square(inverse_3)
        f1_even = f1_left + f1_right
        f1_odd = f1_right - f1_left
        f2_even = inverse_2 + inverse_3
        f2_odd = inverse_2 - inverse_3
        f0_legendre31 = f0_legendre31 + gauss32_legendre_31[pair]*f0_odd
        f0_legendre30 = f0_legendre30 + gauss32_legendre_30[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss32_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss32_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss32_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss32_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss32_weight_4[pair]*f0_even
        f0_weight5 = f0_weight5 + gauss32_weight_5[pair]*f0_odd
        f0_weight6 = f0_weight6 + gauss32_weight_6[pair]*f0_even
        f0_weight7 = f0_weight7 + gauss32_weight_7[pair]*f0_odd
        f1_weight0 = f1_weight0 + gauss32_weight_0[pair]*f1_even
        f1_weight1 = f1_weight1 + gauss32_weight_1[pair]*f1_odd
        f1_weight2 = f1_weight2 + gauss32_weight_2[pair]*f1_even
        f1_weight3 = f1_weight3 + gauss32_weight_3[pair]*f1_odd
        f1_weight4 = f1_weight4 + gauss32_weight_4[pair]*f1_even
        f1_weight5 = f1_weight5 + gauss32_weight_5[pair]*f1_odd
        f2_weight0 = f2_weight0 + gauss32_weight_0[pair]*f2_even
        f2_weight1 = f2_weight1 + gauss32_weight_1[pair]*f2_odd
    retry = (tried > 1e-15*piece_end) & (magnitude(f0_legendre30) + magnitude(f0_legendre31) > 3e-06*f0_weight0)
    accepted_end = choose(retry, x, piece_end)
    tmp7 = -accepted_end
    tmp8 = -0.5*x - 0.5*tmp7
    half = stretch*tmp8
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    thermal_scale = thermal_factor*half
    ahead_end_2 = choose(tmp1, (segment_end + tmp7)*per_span, 1.0)
    width = per_span*tmp8
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp9 = behind_origin*tmp3
    d_term0_2 = d_end*behind_origin + d_start*ahead_origin + ahead_origin*tmp9
    d_term1_2 = ahead_origin*tmp3 + tmp5 - tmp9
    tmp10 = square(half)
    tmp11 = (half*square(half))
    tmp12 = square(square(half))
    tmp13 = (half*square(square(half)))
    tmp14 = f1_weight1*half
    tmp15 = f1_weight2*tmp10
    tmp16 = f1_weight3*tmp11
    tmp17 = f1_weight4*tmp12
    tmp18 = f1_weight5*tmp13
    tmp20 = 1.5707963267948966*d_term0_2
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp10
    state["bending_3"] = bending_scale*f0_weight3*tmp11
    state["bending_4"] = bending_scale*f0_weight4*tmp12
    state["bending_5"] = bending_scale*f0_weight5*tmp13
    state["bending_6"] = square((half*square(half)))*bending_scale*f0_weight6
    state["bending_7"] = (half*square((half*square(half))))*bending_scale*f0_weight7
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = shear_scale*tmp14
    state["shear_2"] = shear_scale*tmp15
    state["shear_3"] = shear_scale*tmp16
    state["shear_4"] = shear_scale*tmp17
    state["shear_5"] = shear_scale*tmp18
    state["axial_0"] = axial_scale*f1_weight0
    state["axial_1"] = axial_scale*tmp14
    state["axial_2"] = axial_scale*tmp15
    state["axial_3"] = axial_scale*tmp16
    state["axial_4"] = axial_scale*tmp17
    state["axial_5"] = axial_scale*tmp18
    state["thermal_0"] = f2_weight0*thermal_scale
    state["thermal_1"] = f2_weight1*half*thermal_scale
    state["section_area_0"] = square(d_term0_2)*tmp19
    state["section_area_1"] = per_span*d_term1_2*tmp20
    state["section_area_2"] = square(d_term1_2)*tmp19*tmp21 + d_term2*tmp20*tmp21
    state["section_area_3"] = 1.5707963267948966*(per_span*square(per_span))*d_term1_2*d_term2
    state["section_area_4"] = square(square(per_span))*square(d_term2)*tmp19
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def circle_general_transverse(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (126 additions, 380 multiplications, 16 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    f0_legendre31 = f0_legendre30 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f1_weight0 = f1_weight1 = f1_weight2 = 0.0
    for pair in range(16):
        d_even = gauss32_node_2[pair]*d_local2 + d_term0
        tmp4 = gauss32_node_1[pair]*d_local1
        d_right = d_even + tmp4
        d_left = d_even - tmp4
        product = d_left*d_right
        inverse = reciprocal(product)
        inverse_2 = d_left*inverse
        inverse_3 = d_right*inverse
        f0_right = square(square(inverse_2))
        f0_left = square(square(inverse_3))
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_right = square(inverse_2)
        f1_left = square(inverse_3)
        f1_even = f1_left + f1_right
        f1_odd = f1_right - f1_left
        f0_legendre31 = f0_legendre31 + gauss32_legendre_31[pair]*f0_odd
        f0_legendre30 = f0_legendre30 + gauss32_legendre_30[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss32_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss32_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss32_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss32_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss32_weight_4[pair]*f0_even
        f1_weight0 = f1_weight0 + gauss32_weight_0[pair]*f1_even
        f1_weight1 = f1_weight1 + gauss32_weight_1[pair]*f1_odd
        f1_weight2 = f1_weight2 + gauss32_weight_2[pair]*f1_even
    retry = (tried > 1e-15*piece_end) & (magnitude(f0_legendre30) + magnitude(f0_legendre31) > 3e-06*f0_weight0)
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    tmp5 = square(half)
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp5
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["bending_4"] = square(square(half))*bending_scale*f0_weight4
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = f1_weight1*half*shear_scale
    state["shear_2"] = f1_weight2*shear_scale*tmp5
    state["axial_0"] = axial_scale*f1_weight0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def circle_general_level(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (126 additions, 342 multiplications, 16 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    f0_legendre31 = f0_legendre30 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f1_weight0 = f1_weight1 = 0.0
    for pair in range(16):
        d_even = gauss32_node_2[pair]*d_local2 + d_term0
        tmp4 = gauss32_node_1[pair]*d_local1
        d_right = d_even + tmp4
        d_left = d_even - tmp4
        product = d_left*d_right
        inverse = reciprocal(product)
        inverse_2 = d_left*inverse
        inverse_3 = d_right*inverse
        f0_right = square(square(inverse_2))
        f0_left = square(square(inverse_3))
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_right = square(inverse_2)
        f1_left = square(inverse_3)
        f1_even = f1_left + f1_right
        f1_odd = f1_right - f1_left
        f0_legendre31 = f0_legendre31 + gauss32_legendre_31[pair]*f0_odd
        f0_legendre30 = f0_legendre30 + gauss32_legendre_30[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss32_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss32_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss32_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss32_weight_3[pair]*f0_odd
        f1_weight0 = f1_weight0 + gauss32_weight_0[pair]*f1_even
        f1_weight1 = f1_weight1 + gauss32_weight_1[pair]*f1_odd
    retry = (tried > 1e-15*piece_end) & (magnitude(f0_legendre30) + magnitude(f0_legendre31) > 3e-06*f0_weight0)
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = square(half)*bending_scale*f0_weight2
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = f1_weight1*half*shear_scale
    state["axial_0"] = axial_scale*f1_weight0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def circle_general_sample(state, L, E, d_start, d_mid, d_end, G):
    """The section at a point. (8 additions, 23 multiplications, 1 divisions)"""
    bulk_flexibility = state["bulk_flexibility"]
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
    tmp1 = 0.5*d_end + 0.5*d_start
    d_bulge = d_mid - tmp1
    d_here = d_end*behind_stop + d_start*ahead_stop + 4.0*ahead_stop*behind_stop*d_bulge
    here = (probe >= segment_start) & (probe < segment_end)
    tmp2 = 0.04908738521234052*E
    middle_EI = square(square(d_bulge + tmp1))*tmp2
    root_EI = root(middle_EI)
    tmp3 = 3.141592653589793*square(d_here)
    tmp4 = 0.25*tmp3
    state["sampled_EI"] = choose(here, square(square(d_here))*tmp2, sampled_EI)
    state["sampled_EA"] = choose(here, E*tmp4, sampled_EA)
    state["sampled_GAs"] = choose(here, 0.225*G*tmp3, sampled_GAs)
    state["sampled_area"] = choose(here, tmp4, sampled_area)
    state["sampled_depth"] = choose(here, d_here, sampled_depth)
    state["bulk_flexibility"] = L*reciprocal(root_EI) + bulk_flexibility
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def circle_general_hermite(state, L, E, d_start, d_mid, d_end, G):
    """Moments of EI and EA over a piece, by quadrature. (127 additions, 289 multiplications, 0 divisions)"""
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
    f0_legendre31 = f0_legendre30 = f0_weight0 = f1_legendre31 = f1_legendre30 = f1_weight0 = f0_weight1 = f0_weight2 = 0.0
    for pair in range(16):
        d_even = gauss32_node_2[pair]*d_local2 + d_term0
        tmp4 = gauss32_node_1[pair]*d_local1
        d_right = d_even + tmp4
        d_left = d_even - tmp4
        f0_right = square(square(d_right))
        f0_left = square(square(d_left))
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_right = square(d_right)
        f1_left = square(d_left)
        f1_even = f1_left + f1_right
        f1_odd = f1_right - f1_left
        f0_legendre31 = f0_legendre31 + gauss32_legendre_31[pair]*f0_odd
        f0_legendre30 = f0_legendre30 + gauss32_legendre_30[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss32_weight_0[pair]*f0_even
        f1_legendre31 = f1_legendre31 + gauss32_legendre_31[pair]*f1_odd
        f1_legendre30 = f1_legendre30 + gauss32_legendre_30[pair]*f1_even
        f1_weight0 = f1_weight0 + gauss32_weight_0[pair]*f1_even
        f0_weight1 = f0_weight1 + gauss32_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss32_weight_2[pair]*f0_even
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre30) + magnitude(f0_legendre31) > 3e-06*f0_weight0) | (magnitude(f1_legendre30) + magnitude(f1_legendre31) > 3e-06*f1_weight0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    tmp5 = (half > 0.0)
    tmp6 = 3.141592653589793*E*half
    bending_scale = choose(tmp5, 0.015625*tmp6, 0.0)
    axial_scale = choose(tmp5, 0.25*tmp6, 0.0)
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = square(half)*bending_scale*f0_weight2
    state["bending_3"] = 0.0
    state["shear_0"] = 0.0
    state["shear_1"] = 0.0
    state["axial_0"] = axial_scale*f1_weight0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def circle_minor_general_enter(state, L, E, d_start, d_mid, d_end, G):
    """Checks the segment. (5 additions, 9 multiplications, 2 divisions)"""
    gradient = state["gradient"]
    tmp0 = 0.5*d_end + 0.5*d_start - 2.0*d_mid
    control = -tmp0
    least = 0.0009990009990009992*greater(greater(d_start, d_end), d_mid)
    margin = d_start - least
    margin_2 = d_end - least
    control_2 = -least - tmp0
    tmp1 = 0.3183098861837907
    tmp2 = reciprocal(E)*tmp1
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_end >= 1e-15) & (d_mid >= 1e-15) & (d_start >= 1e-15) & (d_end <= 1000000000000000.0) & (d_mid <= 1000000000000000.0) & (d_start <= 1000000000000000.0), 64)
    require((d_end > 0.0) & (d_start > 0.0) & ((control >= 0.0) | (d_end*d_start > square(control))), 66)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 65)
    require((G >= 1e-40), 11)
    require((gradient == 0.0) | (L == 0.0), 40)
    state["bending_factor"] = 64.0*tmp2
    state["shear_factor"] = 4.444444444444445*reciprocal(G)*tmp1
    state["axial_factor"] = 4.0*tmp2


@_kernel
def circle_minor_general_full(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (134 additions, 532 multiplications, 16 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp19 = 0.7853981633974483
    tmp21 = square(per_span)
    f0_legendre31 = f0_legendre30 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f0_weight5 = f0_weight6 = f0_weight7 = f1_weight0 = f1_weight1 = f1_weight2 = f1_weight3 = f1_weight4 = f1_weight5 = 0.0
    for pair in range(16):
        d_even = gauss32_node_2[pair]*d_local2 + d_term0
        tmp6 = gauss32_node_1[pair]*d_local1
        d_right = d_even + tmp6
        d_left = d_even - tmp6
        product = d_left*d_right
        inverse = reciprocal(product)
        inverse_2 = d_left*inverse
        inverse_3 = d_right*inverse
        f0_right = square(square(inverse_2))
        f0_left = square(square(inverse_3))
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_right = square(inverse_2)
        f1_left = square(inverse_3)
        f1_even = f1_left + f1_right
        f1_odd = f1_right - f1_left
        f0_legendre31 = f0_legendre31 + gauss32_legendre_31[pair]*f0_odd
        f0_legendre30 = f0_legendre30 + gauss32_legendre_30[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss32_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss32_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss32_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss32_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss32_weight_4[pair]*f0_even
        f0_weight5 = f0_weight5 + gauss32_weight_5[pair]*f0_odd
        f0_weight6 = f0_weight6 + gauss32_weight_6[pair]*f0_even
        f0_weight7 = f0_weight7 + gauss32_weight_7[pair]*f0_odd
        f1_weight0 = f1_weight0 + gauss32_weight_0[pair]*f1_even
        f1_weight1 = f1_weight1 + gauss32_weight_1[pair]*f1_odd
        f1_weight2 = f1_weight2 + gauss32_weight_2[pair]*f1_even
        f1_weight3 = f1_weight3 + gauss32_weight_3[pair]*f1_odd
        f1_weight4 = f1_weight4 + gauss32_weight_4[pair]*f1_even
        f1_weight5 = f1_weight5 + gauss32_weight_5[pair]*f1_odd
    retry = (tried > 1e-15*piece_end) & (magnitude(f0_legendre30) + magnitude(f0_legendre31) > 3e-06*f0_weight0)
    accepted_end = choose(retry, x, piece_end)
    tmp7 = -accepted_end
    tmp8 = -0.5*x - 0.5*tmp7
    half = stretch*tmp8
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    ahead_end_2 = choose(tmp1, (segment_end + tmp7)*per_span, 1.0)
    width = per_span*tmp8
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp9 = behind_origin*tmp3
    d_term0_2 = d_end*behind_origin + d_start*ahead_origin + ahead_origin*tmp9
    d_term1_2 = ahead_origin*tmp3 + tmp5 - tmp9
    tmp10 = square(half)
    tmp11 = (half*square(half))
    tmp12 = square(square(half))
    tmp13 = (half*square(square(half)))
    tmp14 = f1_weight1*half
    tmp15 = f1_weight2*tmp10
    tmp16 = f1_weight3*tmp11
    tmp17 = f1_weight4*tmp12
    tmp18 = f1_weight5*tmp13
    tmp20 = 1.5707963267948966*d_term0_2
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp10
    state["bending_3"] = bending_scale*f0_weight3*tmp11
    state["bending_4"] = bending_scale*f0_weight4*tmp12
    state["bending_5"] = bending_scale*f0_weight5*tmp13
    state["bending_6"] = square((half*square(half)))*bending_scale*f0_weight6
    state["bending_7"] = (half*square((half*square(half))))*bending_scale*f0_weight7
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = shear_scale*tmp14
    state["shear_2"] = shear_scale*tmp15
    state["shear_3"] = shear_scale*tmp16
    state["shear_4"] = shear_scale*tmp17
    state["shear_5"] = shear_scale*tmp18
    state["axial_0"] = axial_scale*f1_weight0
    state["axial_1"] = axial_scale*tmp14
    state["axial_2"] = axial_scale*tmp15
    state["axial_3"] = axial_scale*tmp16
    state["axial_4"] = axial_scale*tmp17
    state["axial_5"] = axial_scale*tmp18
    state["thermal_0"] = 0.0
    state["thermal_1"] = 0.0
    state["section_area_0"] = square(d_term0_2)*tmp19
    state["section_area_1"] = per_span*d_term1_2*tmp20
    state["section_area_2"] = square(d_term1_2)*tmp19*tmp21 + d_term2*tmp20*tmp21
    state["section_area_3"] = 1.5707963267948966*(per_span*square(per_span))*d_term1_2*d_term2
    state["section_area_4"] = square(square(per_span))*square(d_term2)*tmp19
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def circle_minor_general_transverse(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (126 additions, 380 multiplications, 16 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    f0_legendre31 = f0_legendre30 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f1_weight0 = f1_weight1 = f1_weight2 = 0.0
    for pair in range(16):
        d_even = gauss32_node_2[pair]*d_local2 + d_term0
        tmp4 = gauss32_node_1[pair]*d_local1
        d_right = d_even + tmp4
        d_left = d_even - tmp4
        product = d_left*d_right
        inverse = reciprocal(product)
        inverse_2 = d_left*inverse
        inverse_3 = d_right*inverse
        f0_right = square(square(inverse_2))
        f0_left = square(square(inverse_3))
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_right = square(inverse_2)
        f1_left = square(inverse_3)
        f1_even = f1_left + f1_right
        f1_odd = f1_right - f1_left
        f0_legendre31 = f0_legendre31 + gauss32_legendre_31[pair]*f0_odd
        f0_legendre30 = f0_legendre30 + gauss32_legendre_30[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss32_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss32_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss32_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss32_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss32_weight_4[pair]*f0_even
        f1_weight0 = f1_weight0 + gauss32_weight_0[pair]*f1_even
        f1_weight1 = f1_weight1 + gauss32_weight_1[pair]*f1_odd
        f1_weight2 = f1_weight2 + gauss32_weight_2[pair]*f1_even
    retry = (tried > 1e-15*piece_end) & (magnitude(f0_legendre30) + magnitude(f0_legendre31) > 3e-06*f0_weight0)
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    tmp5 = square(half)
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp5
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["bending_4"] = square(square(half))*bending_scale*f0_weight4
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = f1_weight1*half*shear_scale
    state["shear_2"] = f1_weight2*shear_scale*tmp5
    state["axial_0"] = axial_scale*f1_weight0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def circle_minor_general_level(state, L, E, d_start, d_mid, d_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (126 additions, 342 multiplications, 16 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    f0_legendre31 = f0_legendre30 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f1_weight0 = f1_weight1 = 0.0
    for pair in range(16):
        d_even = gauss32_node_2[pair]*d_local2 + d_term0
        tmp4 = gauss32_node_1[pair]*d_local1
        d_right = d_even + tmp4
        d_left = d_even - tmp4
        product = d_left*d_right
        inverse = reciprocal(product)
        inverse_2 = d_left*inverse
        inverse_3 = d_right*inverse
        f0_right = square(square(inverse_2))
        f0_left = square(square(inverse_3))
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_right = square(inverse_2)
        f1_left = square(inverse_3)
        f1_even = f1_left + f1_right
        f1_odd = f1_right - f1_left
        f0_legendre31 = f0_legendre31 + gauss32_legendre_31[pair]*f0_odd
        f0_legendre30 = f0_legendre30 + gauss32_legendre_30[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss32_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss32_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss32_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss32_weight_3[pair]*f0_odd
        f1_weight0 = f1_weight0 + gauss32_weight_0[pair]*f1_even
        f1_weight1 = f1_weight1 + gauss32_weight_1[pair]*f1_odd
    retry = (tried > 1e-15*piece_end) & (magnitude(f0_legendre30) + magnitude(f0_legendre31) > 3e-06*f0_weight0)
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = square(half)*bending_scale*f0_weight2
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = f1_weight1*half*shear_scale
    state["axial_0"] = axial_scale*f1_weight0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def circle_minor_general_sample(state, L, E, d_start, d_mid, d_end, G):
    """The section at a point. (8 additions, 23 multiplications, 1 divisions)"""
    bulk_flexibility = state["bulk_flexibility"]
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
    tmp1 = 0.5*d_end + 0.5*d_start
    d_bulge = d_mid - tmp1
    d_here = d_end*behind_stop + d_start*ahead_stop + 4.0*ahead_stop*behind_stop*d_bulge
    here = (probe >= segment_start) & (probe < segment_end)
    tmp2 = 0.04908738521234052*E
    middle_EI = square(square(d_bulge + tmp1))*tmp2
    root_EI = root(middle_EI)
    tmp3 = 3.141592653589793*square(d_here)
    tmp4 = 0.25*tmp3
    state["sampled_EI"] = choose(here, square(square(d_here))*tmp2, sampled_EI)
    state["sampled_EA"] = choose(here, E*tmp4, sampled_EA)
    state["sampled_GAs"] = choose(here, 0.225*G*tmp3, sampled_GAs)
    state["sampled_area"] = choose(here, tmp4, sampled_area)
    state["sampled_depth"] = choose(here, 0.0, sampled_depth)
    state["bulk_flexibility"] = L*reciprocal(root_EI) + bulk_flexibility
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def pipe_constant_enter(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Checks the segment. (3 additions, 10 multiplications, 6 divisions)"""
    margin = d_start - 2.0*t_start
    tmp0 = d_start - t_start
    tmp1 = 0.3183098861837907*quick_reciprocal(t_start)*quick_reciprocal(tmp0)
    tmp2 = quick_reciprocal(E)*tmp1
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_start >= 1e-15) & (d_start <= 1000000000000000.0), 63)
    require((t_start >= 1e-15) & (t_start <= 1000000000000000.0), 67)
    require((G >= 1e-40), 11)
    require((margin > 0.0), 68)
    state["bending_factor"] = 8.0*quick_reciprocal(square(t_start) + square(tmp0))*tmp2
    state["shear_factor"] = 2.0*quick_reciprocal(G)*tmp1
    state["axial_factor"] = tmp2
    state["thermal_factor"] = quick_reciprocal(d_start)


@_kernel
def pipe_constant_full(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by constant. (2 additions, 22 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    thermal_factor = state["thermal_factor"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    thermal_scale = thermal_factor*half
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
    state["thermal_0"] = 2.0*thermal_scale
    state["thermal_1"] = 0.0
    state["section_area_0"] = 3.141592653589793*t_start*(d_start - t_start)
    state["section_area_1"] = 0.0
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def pipe_constant_transverse(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 17 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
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
def pipe_constant_level(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by constant. (1 additions, 12 multiplications, 0 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    piece_end = state["piece_end"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    x = state["x"]
    half = 0.5*(piece_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    state["bending_0"] = 2.0*bending_scale
    state["bending_1"] = 0.0
    state["bending_2"] = 0.6666666666666666*square(half)*bending_scale
    state["bending_3"] = 0.0
    state["shear_0"] = 2.0*shear_scale
    state["shear_1"] = 0.0
    state["axial_0"] = 2.0*axial_scale
    state["extent"] = 2.0*half
    state["offset"] = half


@_kernel
def pipe_linear_d_enter(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Checks the segment. (2 additions, 6 multiplications, 3 divisions)"""
    tmp0 = -2.0*t_start
    margin = d_start + tmp0
    margin_2 = d_end + tmp0
    tmp1 = 0.3183098861837907*quick_reciprocal(t_start)
    tmp2 = quick_reciprocal(E)*tmp1
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_end >= 1e-15) & (d_start >= 1e-15) & (d_end <= 1000000000000000.0) & (d_start <= 1000000000000000.0), 64)
    require((lesser(d_start, d_end) >= 0.0009990009990009992*greater(d_start, d_end)), 65)
    require((t_start >= 1e-15) & (t_start <= 1000000000000000.0), 67)
    require((G >= 1e-40), 11)
    require((margin > 0.0) & (margin_2 > 0.0), 68)
    state["bending_factor"] = 8.0*tmp2
    state["shear_factor"] = 2.0*quick_reciprocal(G)*tmp1
    state["axial_factor"] = tmp2
    state["thermal_factor"] = 1.0


@_kernel
def pipe_linear_d_full(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (111 additions, 302 multiplications, 8 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    thermal_factor = state["thermal_factor"]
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
    d_term0 = d_end*behind_mid + d_start*ahead_mid
    d_term1 = d_end - d_start
    d_local1 = d_term1*width_tried
    coefficient = 2.0*square(t_start)
    coefficient_2 = -2.0*t_start
    tmp4 = -t_start
    coefficient_3 = tmp4
    line_mean = d_term0 + tmp4
    slope_squared = square(d_local1)
    tmp9 = 2.0*line_mean
    tmp16 = 3.141592653589793*t_start
    f0_legendre15 = f0_legendre14 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f1_weight0 = f1_weight2 = f2_weight0 = f2_weight2 = 0.0
    for pair in range(8):
        tmp3 = gauss16_node_1[pair]*d_local1
        d_right = d_term0 + tmp3
        d_left = d_term0 - tmp3
        factor = (coefficient_2 + d_right)*d_right + coefficient
        factor_2 = (coefficient_2 + d_left)*d_left + coefficient
        factor_3 = coefficient_3 + d_right
        factor_4 = coefficient_3 + d_left
        product = factor*factor_2
        tmp5 = gauss16_node_2[pair]*slope_squared
        product_2 = square(line_mean) - tmp5
        product_3 = square(d_term0) - tmp5
        product_4 = product*product_2
        product_5 = product_3*product_4
        inverse = reciprocal(product_5)
        inverse_2 = inverse*product_3
        inverse_3 = inverse*product_4
        inverse_4 = inverse_2*product_2
        inverse_5 = inverse_2*product
        inverse_6 = factor_2*inverse_4
        inverse_7 = factor_4*inverse_5
        inverse_8 = factor*inverse_4
        inverse_9 = factor_3*inverse_5
        f0_right = inverse_6*inverse_7
        f0_left = inverse_8*inverse_9
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f0_legendre15 = f0_legendre15 + gauss16_legendre_15[pair]*f0_odd
        f0_legendre14 = f0_legendre14 + gauss16_legendre_14[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss16_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss16_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss16_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss16_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss16_weight_4[pair]*f0_even
        f1_weight0 = f1_weight0 + gauss16_weight_0[pair]*inverse_5
        f1_weight2 = f1_weight2 + gauss16_weight_2[pair]*inverse_5
        f2_weight0 = f2_weight0 + gauss16_weight_0[pair]*inverse_3
        f2_weight2 = f2_weight2 + gauss16_weight_2[pair]*inverse_3
    retry = (tried > 1e-15*piece_end) & ((magnitude(d_local1) > 0.616*d_term0) | (magnitude(f0_legendre14) + magnitude(f0_legendre15) > 3e-06*f0_weight0))
    accepted_end = choose(retry, x, piece_end)
    tmp6 = -accepted_end
    tmp7 = -0.5*x - 0.5*tmp6
    half = stretch*tmp7
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    thermal_scale = thermal_factor*half
    ahead_end_2 = choose(tmp1, (segment_end + tmp6)*per_span, 1.0)
    width = per_span*tmp7
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    d_term0_2 = d_end*behind_origin + d_start*ahead_origin
    tmp8 = square(half)
    tmp10 = f1_weight0*tmp9
    tmp11 = f1_weight2*shear_scale
    tmp12 = 2.0*half
    tmp13 = d_local1*tmp12
    tmp14 = tmp8*tmp9
    tmp15 = axial_scale*f1_weight2
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp8
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["bending_4"] = square(square(half))*bending_scale*f0_weight4
    state["bending_5"] = 0.0
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = shear_scale*tmp10
    state["shear_1"] = -tmp11*tmp13
    state["shear_2"] = tmp11*tmp14
    state["shear_3"] = 0.0
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = axial_scale*tmp10
    state["axial_1"] = -tmp13*tmp15
    state["axial_2"] = tmp14*tmp15
    state["axial_3"] = 0.0
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = 2.0*d_term0*f2_weight0*thermal_scale
    state["thermal_1"] = -f2_weight2*thermal_scale*tmp13
    state["section_area_0"] = (d_term0_2 + tmp4)*tmp16
    state["section_area_1"] = per_span*d_term1*tmp16
    state["section_area_2"] = 0.0
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = tmp12
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def pipe_linear_d_transverse(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (98 additions, 236 multiplications, 8 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    d_term0 = d_end*behind_mid + d_start*ahead_mid
    d_term1 = d_end - d_start
    d_local1 = d_term1*width_tried
    coefficient = 2.0*square(t_start)
    coefficient_2 = -2.0*t_start
    tmp3 = -t_start
    coefficient_3 = tmp3
    line_mean = d_term0 + tmp3
    slope_squared = square(d_local1)
    f0_legendre15 = f0_legendre14 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f1_weight0 = f1_weight2 = 0.0
    for pair in range(8):
        tmp2 = gauss16_node_1[pair]*d_local1
        d_right = d_term0 + tmp2
        d_left = d_term0 - tmp2
        factor = (coefficient_2 + d_right)*d_right + coefficient
        factor_2 = (coefficient_2 + d_left)*d_left + coefficient
        factor_3 = coefficient_3 + d_right
        factor_4 = coefficient_3 + d_left
        product = factor*factor_2
        product_2 = square(line_mean) - gauss16_node_2[pair]*slope_squared
        product_3 = product*product_2
        inverse = reciprocal(product_3)
        inverse_2 = inverse*product_2
        inverse_3 = inverse*product
        inverse_4 = factor_2*inverse_2
        inverse_5 = factor_4*inverse_3
        inverse_6 = factor*inverse_2
        inverse_7 = factor_3*inverse_3
        f0_right = inverse_4*inverse_5
        f0_left = inverse_6*inverse_7
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f0_legendre15 = f0_legendre15 + gauss16_legendre_15[pair]*f0_odd
        f0_legendre14 = f0_legendre14 + gauss16_legendre_14[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss16_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss16_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss16_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss16_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss16_weight_4[pair]*f0_even
        f1_weight0 = f1_weight0 + gauss16_weight_0[pair]*inverse_3
        f1_weight2 = f1_weight2 + gauss16_weight_2[pair]*inverse_3
    retry = (tried > 1e-15*piece_end) & (magnitude(f0_legendre14) + magnitude(f0_legendre15) > 3e-06*f0_weight0)
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    tmp4 = square(half)
    tmp5 = 2.0*f1_weight0*line_mean
    tmp6 = 2.0*half
    tmp7 = f1_weight2*shear_scale
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp4
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["bending_4"] = square(square(half))*bending_scale*f0_weight4
    state["shear_0"] = shear_scale*tmp5
    state["shear_1"] = -d_local1*tmp6*tmp7
    state["shear_2"] = 2.0*line_mean*tmp4*tmp7
    state["axial_0"] = axial_scale*tmp5
    state["extent"] = tmp6
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def pipe_linear_d_level(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (98 additions, 221 multiplications, 8 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    d_term0 = d_end*behind_mid + d_start*ahead_mid
    d_term1 = d_end - d_start
    d_local1 = d_term1*width_tried
    coefficient = 2.0*square(t_start)
    coefficient_2 = -2.0*t_start
    tmp3 = -t_start
    coefficient_3 = tmp3
    line_mean = d_term0 + tmp3
    slope_squared = square(d_local1)
    f0_legendre15 = f0_legendre14 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f1_weight0 = f1_weight2 = 0.0
    for pair in range(8):
        tmp2 = gauss16_node_1[pair]*d_local1
        d_right = d_term0 + tmp2
        d_left = d_term0 - tmp2
        factor = (coefficient_2 + d_right)*d_right + coefficient
        factor_2 = (coefficient_2 + d_left)*d_left + coefficient
        factor_3 = coefficient_3 + d_right
        factor_4 = coefficient_3 + d_left
        product = factor*factor_2
        product_2 = square(line_mean) - gauss16_node_2[pair]*slope_squared
        product_3 = product*product_2
        inverse = reciprocal(product_3)
        inverse_2 = inverse*product_2
        inverse_3 = inverse*product
        inverse_4 = factor_2*inverse_2
        inverse_5 = factor_4*inverse_3
        inverse_6 = factor*inverse_2
        inverse_7 = factor_3*inverse_3
        f0_right = inverse_4*inverse_5
        f0_left = inverse_6*inverse_7
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f0_legendre15 = f0_legendre15 + gauss16_legendre_15[pair]*f0_odd
        f0_legendre14 = f0_legendre14 + gauss16_legendre_14[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss16_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss16_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss16_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss16_weight_3[pair]*f0_odd
        f1_weight0 = f1_weight0 + gauss16_weight_0[pair]*inverse_3
        f1_weight2 = f1_weight2 + gauss16_weight_2[pair]*inverse_3
    retry = (tried > 1e-15*piece_end) & (magnitude(f0_legendre14) + magnitude(f0_legendre15) > 3e-06*f0_weight0)
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    tmp4 = 2.0*f1_weight0*line_mean
    tmp5 = 2.0*half
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = square(half)*bending_scale*f0_weight2
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["shear_0"] = shear_scale*tmp4
    state["shear_1"] = -d_local1*f1_weight2*shear_scale*tmp5
    state["axial_0"] = axial_scale*tmp4
    state["extent"] = tmp5
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def pipe_curved_d_enter(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Checks the segment. (8 additions, 10 multiplications, 3 divisions)"""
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
    tmp3 = 0.3183098861837907*quick_reciprocal(t_start)
    tmp4 = quick_reciprocal(E)*tmp3
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_end >= 1e-15) & (d_mid >= 1e-15) & (d_start >= 1e-15) & (d_end <= 1000000000000000.0) & (d_mid <= 1000000000000000.0) & (d_start <= 1000000000000000.0), 64)
    require((d_end > 0.0) & (d_start > 0.0) & ((control >= 0.0) | (d_end*d_start > square(control))), 66)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 65)
    require((t_start >= 1e-15) & (t_start <= 1000000000000000.0), 67)
    require((G >= 1e-40), 11)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_3 >= 0.0) | (margin_3*margin_4 > square(control_3))), 68)
    state["bending_factor"] = 8.0*tmp4
    state["shear_factor"] = 2.0*quick_reciprocal(G)*tmp3
    state["axial_factor"] = tmp4
    state["thermal_factor"] = 1.0


@_kernel
def pipe_curved_d_full(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (263 additions, 669 multiplications, 16 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    thermal_factor = state["thermal_factor"]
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
    coefficient = 2.0*square(t_start)
    coefficient_2 = -2.0*t_start
    tmp7 = -t_start
    coefficient_3 = tmp7
    tmp16 = 3.141592653589793*t_start
    f0_legendre31 = f0_legendre30 = f0_weight0 = f2_legendre31 = f2_legendre30 = f2_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f0_weight5 = f1_weight0 = f1_weight1 = f1_weight2 = f1_weight3 = f2_weight1 = 0.0
    for pair in range(16):
        d_even = gauss32_node_2[pair]*d_local2 + d_term0
        tmp6 = gauss32_node_1[pair]*d_local1
        d_right = d_even + tmp6
        d_left = d_even - tmp6
        factor = (coefficient_2 + d_right)*d_right + coefficient
        factor_2 = (coefficient_2 + d_left)*d_left + coefficient
        factor_3 = coefficient_3 + d_right
        factor_4 = coefficient_3 + d_left
        product = factor*factor_2
        product_2 = factor_3*factor_4
        product_3 = d_left*d_right
        product_4 = product*product_2
        product_5 = product_3*product_4
        inverse = reciprocal(product_5)
        inverse_2 = inverse*product_3
        inverse_3 = inverse*product_4
        inverse_4 = inverse_2*product_2
        inverse_5 = inverse_2*product
        inverse_6 = factor_2*inverse_4
        inverse_7 = factor_4*inverse_5
        inverse_8 = factor*inverse_4
        inverse_9 = factor_3*inverse_5
        f0_right = inverse_6*inverse_7
        f0_left = inverse_8*inverse_9
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_even = inverse_7 + inverse_9
        f1_odd = inverse_7 - inverse_9
        inverse_10 = d_left*inverse_3
        inverse_11 = d_right*inverse_3
        f2_even = inverse_10 + inverse_11
        f2_odd = inverse_10 - inverse_11
        f0_legendre31 = f0_legendre31 + gauss32_legendre_31[pair]*f0_odd
        f0_legendre30 = f0_legendre30 + gauss32_legendre_30[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss32_weight_0[pair]*f0_even
        f2_legendre31 = f2_legendre31 + gauss32_legendre_31[pair]*f2_odd
        f2_legendre30 = f2_legendre30 + gauss32_legendre_30[pair]*f2_even
        f2_weight0 = f2_weight0 + gauss32_weight_0[pair]*f2_even
        f0_weight1 = f0_weight1 + gauss32_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss32_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss32_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss32_weight_4[pair]*f0_even
        f0_weight5 = f0_weight5 + gauss32_weight_5[pair]*f0_odd
        f1_weight0 = f1_weight0 + gauss32_weight_0[pair]*f1_even
        f1_weight1 = f1_weight1 + gauss32_weight_1[pair]*f1_odd
        f1_weight2 = f1_weight2 + gauss32_weight_2[pair]*f1_even
        f1_weight3 = f1_weight3 + gauss32_weight_3[pair]*f1_odd
        f2_weight1 = f2_weight1 + gauss32_weight_1[pair]*f2_odd
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre30) + magnitude(f0_legendre31) > 3e-06*f0_weight0) | (magnitude(f2_legendre30) + magnitude(f2_legendre31) > 3e-06*f2_weight0))
    accepted_end = choose(retry, x, piece_end)
    tmp8 = -accepted_end
    tmp9 = -0.5*x - 0.5*tmp8
    half = stretch*tmp9
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    thermal_scale = thermal_factor*half
    ahead_end_2 = choose(tmp1, (segment_end + tmp8)*per_span, 1.0)
    width = per_span*tmp9
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp10 = behind_origin*tmp3
    d_term0_2 = d_end*behind_origin + d_start*ahead_origin + ahead_origin*tmp10
    d_term1_2 = ahead_origin*tmp3 + tmp5 - tmp10
    tmp11 = square(half)
    tmp12 = (half*square(half))
    tmp13 = f1_weight1*half
    tmp14 = f1_weight2*tmp11
    tmp15 = f1_weight3*tmp12
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp11
    state["bending_3"] = bending_scale*f0_weight3*tmp12
    state["bending_4"] = square(square(half))*bending_scale*f0_weight4
    state["bending_5"] = (half*square(square(half)))*bending_scale*f0_weight5
    state["bending_6"] = 0.0
    state["bending_7"] = 0.0
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = shear_scale*tmp13
    state["shear_2"] = shear_scale*tmp14
    state["shear_3"] = shear_scale*tmp15
    state["shear_4"] = 0.0
    state["shear_5"] = 0.0
    state["axial_0"] = axial_scale*f1_weight0
    state["axial_1"] = axial_scale*tmp13
    state["axial_2"] = axial_scale*tmp14
    state["axial_3"] = axial_scale*tmp15
    state["axial_4"] = 0.0
    state["axial_5"] = 0.0
    state["thermal_0"] = f2_weight0*thermal_scale
    state["thermal_1"] = f2_weight1*half*thermal_scale
    state["section_area_0"] = (d_term0_2 + tmp7)*tmp16
    state["section_area_1"] = per_span*d_term1_2*tmp16
    state["section_area_2"] = square(per_span)*d_term2*tmp16
    state["section_area_3"] = 0.0
    state["section_area_4"] = 0.0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def pipe_curved_d_transverse(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (222 additions, 447 multiplications, 16 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    coefficient = 2.0*square(t_start)
    coefficient_2 = -2.0*t_start
    coefficient_3 = -t_start
    f0_legendre31 = f0_legendre30 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f1_weight0 = f1_weight1 = f1_weight2 = 0.0
    for pair in range(16):
        d_even = gauss32_node_2[pair]*d_local2 + d_term0
        tmp4 = gauss32_node_1[pair]*d_local1
        d_right = d_even + tmp4
        d_left = d_even - tmp4
        factor = (coefficient_2 + d_right)*d_right + coefficient
        factor_2 = (coefficient_2 + d_left)*d_left + coefficient
        factor_3 = coefficient_3 + d_right
        factor_4 = coefficient_3 + d_left
        product = factor*factor_2
        product_2 = factor_3*factor_4
        product_3 = product*product_2
        inverse = reciprocal(product_3)
        inverse_2 = inverse*product_2
        inverse_3 = inverse*product
        inverse_4 = factor_2*inverse_2
        inverse_5 = factor_4*inverse_3
        inverse_6 = factor*inverse_2
        inverse_7 = factor_3*inverse_3
        f0_right = inverse_4*inverse_5
        f0_left = inverse_6*inverse_7
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_even = inverse_5 + inverse_7
        f1_odd = inverse_5 - inverse_7
        f0_legendre31 = f0_legendre31 + gauss32_legendre_31[pair]*f0_odd
        f0_legendre30 = f0_legendre30 + gauss32_legendre_30[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss32_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss32_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss32_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss32_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss32_weight_4[pair]*f0_even
        f1_weight0 = f1_weight0 + gauss32_weight_0[pair]*f1_even
        f1_weight1 = f1_weight1 + gauss32_weight_1[pair]*f1_odd
        f1_weight2 = f1_weight2 + gauss32_weight_2[pair]*f1_even
    retry = (tried > 1e-15*piece_end) & (magnitude(f0_legendre30) + magnitude(f0_legendre31) > 3e-06*f0_weight0)
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    tmp5 = square(half)
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp5
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["bending_4"] = square(square(half))*bending_scale*f0_weight4
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = f1_weight1*half*shear_scale
    state["shear_2"] = f1_weight2*shear_scale*tmp5
    state["axial_0"] = axial_scale*f1_weight0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def pipe_curved_d_level(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (222 additions, 409 multiplications, 16 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    coefficient = 2.0*square(t_start)
    coefficient_2 = -2.0*t_start
    coefficient_3 = -t_start
    f0_legendre31 = f0_legendre30 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f1_weight0 = f1_weight1 = 0.0
    for pair in range(16):
        d_even = gauss32_node_2[pair]*d_local2 + d_term0
        tmp4 = gauss32_node_1[pair]*d_local1
        d_right = d_even + tmp4
        d_left = d_even - tmp4
        factor = (coefficient_2 + d_right)*d_right + coefficient
        factor_2 = (coefficient_2 + d_left)*d_left + coefficient
        factor_3 = coefficient_3 + d_right
        factor_4 = coefficient_3 + d_left
        product = factor*factor_2
        product_2 = factor_3*factor_4
        product_3 = product*product_2
        inverse = reciprocal(product_3)
        inverse_2 = inverse*product_2
        inverse_3 = inverse*product
        inverse_4 = factor_2*inverse_2
        inverse_5 = factor_4*inverse_3
        inverse_6 = factor*inverse_2
        inverse_7 = factor_3*inverse_3
        f0_right = inverse_4*inverse_5
        f0_left = inverse_6*inverse_7
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_even = inverse_5 + inverse_7
        f1_odd = inverse_5 - inverse_7
        f0_legendre31 = f0_legendre31 + gauss32_legendre_31[pair]*f0_odd
        f0_legendre30 = f0_legendre30 + gauss32_legendre_30[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss32_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss32_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss32_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss32_weight_3[pair]*f0_odd
        f1_weight0 = f1_weight0 + gauss32_weight_0[pair]*f1_even
        f1_weight1 = f1_weight1 + gauss32_weight_1[pair]*f1_odd
    retry = (tried > 1e-15*piece_end) & (magnitude(f0_legendre30) + magnitude(f0_legendre31) > 3e-06*f0_weight0)
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = square(half)*bending_scale*f0_weight2
    state["bending_3"] = (half*square(half))*bending_scale*f0_weight3
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = f1_weight1*half*shear_scale
    state["axial_0"] = axial_scale*f1_weight0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def pipe_general_enter(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Checks the segment. (15 additions, 15 multiplications, 2 divisions)"""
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
    tmp4 = 0.3183098861837907
    tmp5 = reciprocal(E)*tmp4
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_end >= 1e-15) & (d_mid >= 1e-15) & (d_start >= 1e-15) & (d_end <= 1000000000000000.0) & (d_mid <= 1000000000000000.0) & (d_start <= 1000000000000000.0), 64)
    require((d_end > 0.0) & (d_start > 0.0) & ((control >= 0.0) | (d_end*d_start > square(control))), 66)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 65)
    require((t_end >= 1e-15) & (t_mid >= 1e-15) & (t_start >= 1e-15) & (t_end <= 1000000000000000.0) & (t_mid <= 1000000000000000.0) & (t_start <= 1000000000000000.0), 69)
    require((t_end > 0.0) & (t_start > 0.0) & ((control_3 >= 0.0) | (t_end*t_start > square(control_3))), 70)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_4 >= 0.0) | (margin_3*margin_4 > square(control_4))), 71)
    require((G >= 1e-40), 11)
    require((margin_5 > 0.0) & (margin_6 > 0.0) & ((control_5 >= 0.0) | (margin_5*margin_6 > square(control_5))), 68)
    state["bending_factor"] = 8.0*tmp5
    state["shear_factor"] = 2.0*reciprocal(G)*tmp4
    state["axial_factor"] = tmp5
    state["thermal_factor"] = 1.0


@_kernel
def pipe_general_full(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (232 additions, 757 multiplications, 12 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
    stretch = state["stretch"]
    thermal_factor = state["thermal_factor"]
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
    tmp34 = square(per_span)
    tmp37 = 2.0*tmp34
    tmp38 = 0.5*d_term2*tmp37 - 0.5*t_term2*tmp37
    tmp35 = t_term2*tmp34
    tmp39 = 3.141592653589793*tmp38
    f0_legendre23 = f0_legendre22 = f0_weight0 = f2_legendre23 = f2_legendre22 = f2_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f0_weight5 = f0_weight6 = f0_weight7 = f1_weight0 = f1_weight1 = f1_weight2 = f1_weight3 = f1_weight4 = f1_weight5 = f2_weight1 = 0.0
    for pair in range(12):
        d_even = gauss24_node_2[pair]*d_local2 + d_term0
        t_even = gauss24_node_2[pair]*t_local2 + t_term0
        tmp10 = gauss24_node_1[pair]*d_local1
        d_right = d_even + tmp10
        tmp11 = gauss24_node_1[pair]*t_local1
        t_right = t_even + tmp11
        d_left = d_even - tmp10
        t_left = t_even - tmp11
        tmp12 = d_right - t_right
        factor = square(t_right) + square(tmp12)
        tmp13 = d_left - t_left
        factor_2 = square(t_left) + square(tmp13)
        factor_3 = tmp12
        factor_4 = tmp13
        product = factor*factor_2
        product_2 = factor_3*factor_4
        product_3 = t_left*t_right
        product_4 = d_left*d_right
        product_5 = product*product_2
        product_6 = product_3*product_4
        product_7 = product_5*product_6
        inverse = reciprocal(product_7)
        inverse_2 = inverse*product_6
        inverse_3 = inverse*product_5
        inverse_4 = inverse_2*product_2
        inverse_5 = inverse_2*product
        inverse_6 = inverse_3*product_4
        inverse_7 = inverse_3*product_3
        inverse_8 = factor_2*inverse_4
        inverse_9 = factor_4*inverse_5
        inverse_10 = inverse_6*t_left
        inverse_11 = factor*inverse_4
        inverse_12 = factor_3*inverse_5
        inverse_13 = inverse_6*t_right
        tmp14 = inverse_10*inverse_9
        f0_right = inverse_8*tmp14
        tmp15 = inverse_12*inverse_13
        f0_left = inverse_11*tmp15
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_right = tmp14
        f1_left = tmp15
        f1_even = f1_left + f1_right
        f1_odd = f1_right - f1_left
        inverse_14 = d_left*inverse_7
        inverse_15 = d_right*inverse_7
        f2_even = inverse_14 + inverse_15
        f2_odd = inverse_14 - inverse_15
        f0_legendre23 = f0_legendre23 + gauss24_legendre_23[pair]*f0_odd
        f0_legendre22 = f0_legendre22 + gauss24_legendre_22[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss24_weight_0[pair]*f0_even
        f2_legendre23 = f2_legendre23 + gauss24_legendre_23[pair]*f2_odd
        f2_legendre22 = f2_legendre22 + gauss24_legendre_22[pair]*f2_even
        f2_weight0 = f2_weight0 + gauss24_weight_0[pair]*f2_even
        f0_weight1 = f0_weight1 + gauss24_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss24_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss24_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss24_weight_4[pair]*f0_even
        f0_weight5 = f0_weight5 + gauss24_weight_5[pair]*f0_odd
        f0_weight6 = f0_weight6 + gauss24_weight_6[pair]*f0_even
        f0_weight7 = f0_weight7 + gauss24_weight_7[pair]*f0_odd
        f1_weight0 = f1_weight0 + gauss24_weight_0[pair]*f1_even
        f1_weight1 = f1_weight1 + gauss24_weight_1[pair]*f1_odd
        f1_weight2 = f1_weight2 + gauss24_weight_2[pair]*f1_even
        f1_weight3 = f1_weight3 + gauss24_weight_3[pair]*f1_odd
        f1_weight4 = f1_weight4 + gauss24_weight_4[pair]*f1_even
        f1_weight5 = f1_weight5 + gauss24_weight_5[pair]*f1_odd
        f2_weight1 = f2_weight1 + gauss24_weight_1[pair]*f2_odd
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre22) + magnitude(f0_legendre23) > 3e-08*f0_weight0) | (magnitude(f2_legendre22) + magnitude(f2_legendre23) > 3e-08*f2_weight0))
    accepted_end = choose(retry, x, piece_end)
    tmp16 = -accepted_end
    tmp17 = -0.5*x - 0.5*tmp16
    half = stretch*tmp17
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    thermal_scale = thermal_factor*half
    ahead_end_2 = choose(tmp1, (segment_end + tmp16)*per_span, 1.0)
    width = per_span*tmp17
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp18 = behind_origin*tmp3
    d_term0_2 = d_end*behind_origin + d_start*ahead_origin + ahead_origin*tmp18
    d_term1_2 = ahead_origin*tmp3 + tmp5 - tmp18
    tmp19 = behind_origin*tmp6
    t_term0_2 = t_end*behind_origin + t_start*ahead_origin + ahead_origin*tmp19
    t_term1_2 = ahead_origin*tmp6 + tmp8 - tmp19
    tmp20 = square(half)
    tmp21 = (half*square(half))
    tmp22 = square(square(half))
    tmp23 = (half*square(square(half)))
    tmp24 = f1_weight1*half
    tmp25 = f1_weight2*tmp20
    tmp26 = f1_weight3*tmp21
    tmp27 = f1_weight4*tmp22
    tmp28 = f1_weight5*tmp23
    tmp29 = d_term0_2 - t_term0_2
    tmp30 = 3.141592653589793*t_term0_2
    tmp31 = per_span*t_term1_2
    tmp33 = per_span*d_term1_2 - tmp31
    tmp32 = 3.141592653589793*tmp29
    tmp36 = 3.141592653589793*tmp33
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp20
    state["bending_3"] = bending_scale*f0_weight3*tmp21
    state["bending_4"] = bending_scale*f0_weight4*tmp22
    state["bending_5"] = bending_scale*f0_weight5*tmp23
    state["bending_6"] = square((half*square(half)))*bending_scale*f0_weight6
    state["bending_7"] = (half*square((half*square(half))))*bending_scale*f0_weight7
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = shear_scale*tmp24
    state["shear_2"] = shear_scale*tmp25
    state["shear_3"] = shear_scale*tmp26
    state["shear_4"] = shear_scale*tmp27
    state["shear_5"] = shear_scale*tmp28
    state["axial_0"] = axial_scale*f1_weight0
    state["axial_1"] = axial_scale*tmp24
    state["axial_2"] = axial_scale*tmp25
    state["axial_3"] = axial_scale*tmp26
    state["axial_4"] = axial_scale*tmp27
    state["axial_5"] = axial_scale*tmp28
    state["thermal_0"] = f2_weight0*thermal_scale
    state["thermal_1"] = f2_weight1*half*thermal_scale
    state["section_area_0"] = tmp29*tmp30
    state["section_area_1"] = tmp30*tmp33 + tmp31*tmp32
    state["section_area_2"] = tmp30*tmp38 + tmp31*tmp36 + tmp32*tmp35
    state["section_area_3"] = tmp31*tmp39 + tmp35*tmp36
    state["section_area_4"] = tmp35*tmp39
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def pipe_general_sample(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """The section at a point. (19 additions, 30 multiplications, 1 divisions)"""
    bulk_flexibility = state["bulk_flexibility"]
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
    tmp1 = 0.5*d_end + 0.5*d_start
    d_bulge = d_mid - tmp1
    tmp2 = 4.0*ahead_stop*behind_stop
    d_here = d_end*behind_stop + d_start*ahead_stop + d_bulge*tmp2
    tmp3 = 0.5*t_end
    tmp4 = 0.5*t_start
    tmp5 = tmp3 + tmp4
    t_bulge = t_mid - tmp5
    t_here = t_end*behind_stop + t_start*ahead_stop + t_bulge*tmp2
    here = (probe >= segment_start) & (probe < segment_end)
    tmp6 = t_bulge + tmp5
    tmp7 = d_bulge + tmp1 - t_bulge - tmp3 - tmp4
    middle_EI = 0.39269908169872414*E*(square(tmp6) + square(tmp7))*tmp6*tmp7
    root_EI = root(middle_EI)
    tmp8 = d_here - t_here
    tmp9 = 3.141592653589793*t_here*tmp8
    tmp10 = E*tmp9
    state["sampled_EI"] = choose(here, 0.125*(square(t_here) + square(tmp8))*tmp10, sampled_EI)
    state["sampled_EA"] = choose(here, tmp10, sampled_EA)
    state["sampled_GAs"] = choose(here, 0.5*G*tmp9, sampled_GAs)
    state["sampled_area"] = choose(here, tmp9, sampled_area)
    state["sampled_depth"] = choose(here, d_here, sampled_depth)
    state["bulk_flexibility"] = L*reciprocal(root_EI) + bulk_flexibility
    state["next_joint"] = lesser(next_joint, choose((segment_end > probe), segment_end, length))


@_kernel
def pipe_general_hermite(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of EI and EA over a piece, by quadrature. (190 additions, 282 multiplications, 0 divisions)"""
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
    f0_legendre23 = f0_legendre22 = f0_weight0 = f1_legendre23 = f1_legendre22 = f1_weight0 = f0_weight1 = f0_weight2 = 0.0
    for pair in range(12):
        d_even = gauss24_node_2[pair]*d_local2 + d_term0
        t_even = gauss24_node_2[pair]*t_local2 + t_term0
        tmp7 = gauss24_node_1[pair]*d_local1
        d_right = d_even + tmp7
        tmp8 = gauss24_node_1[pair]*t_local1
        t_right = t_even + tmp8
        d_left = d_even - tmp7
        t_left = t_even - tmp8
        tmp9 = d_right - t_right
        factor = square(t_right) + square(tmp9)
        tmp10 = d_left - t_left
        factor_2 = square(t_left) + square(tmp10)
        factor_3 = tmp9
        factor_4 = tmp10
        tmp11 = factor_3*t_right
        f0_right = factor*tmp11
        tmp12 = factor_4*t_left
        f0_left = factor_2*tmp12
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_right = tmp11
        f1_left = tmp12
        f1_even = f1_left + f1_right
        f1_odd = f1_right - f1_left
        f0_legendre23 = f0_legendre23 + gauss24_legendre_23[pair]*f0_odd
        f0_legendre22 = f0_legendre22 + gauss24_legendre_22[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss24_weight_0[pair]*f0_even
        f1_legendre23 = f1_legendre23 + gauss24_legendre_23[pair]*f1_odd
        f1_legendre22 = f1_legendre22 + gauss24_legendre_22[pair]*f1_even
        f1_weight0 = f1_weight0 + gauss24_weight_0[pair]*f1_even
        f0_weight1 = f0_weight1 + gauss24_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss24_weight_2[pair]*f0_even
    retry = (tried > 1e-15*piece_end) & ((magnitude(f0_legendre22) + magnitude(f0_legendre23) > 3e-08*f0_weight0) | (magnitude(f1_legendre22) + magnitude(f1_legendre23) > 3e-08*f1_weight0))
    accepted_end = choose(retry, x, piece_end)
    half = 0.5*(accepted_end - x)*stretch
    tmp13 = (half > 0.0)
    tmp14 = 3.141592653589793*E*half
    bending_scale = choose(tmp13, 0.125*tmp14, 0.0)
    axial_scale = choose(tmp13, tmp14, 0.0)
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = square(half)*bending_scale*f0_weight2
    state["bending_3"] = 0.0
    state["shear_0"] = 0.0
    state["shear_1"] = 0.0
    state["axial_0"] = axial_scale*f1_weight0
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp1, 2.0*reach)


@_kernel
def pipe_minor_general_enter(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Checks the segment. (15 additions, 15 multiplications, 2 divisions)"""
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
    tmp4 = 0.3183098861837907
    tmp5 = reciprocal(E)*tmp4
    require((E >= 1e-40) & (E <= 1e+40), 5)
    require((d_end >= 1e-15) & (d_mid >= 1e-15) & (d_start >= 1e-15) & (d_end <= 1000000000000000.0) & (d_mid <= 1000000000000000.0) & (d_start <= 1000000000000000.0), 64)
    require((d_end > 0.0) & (d_start > 0.0) & ((control >= 0.0) | (d_end*d_start > square(control))), 66)
    require((margin > 0.0) & (margin_2 > 0.0) & ((control_2 >= 0.0) | (margin*margin_2 > square(control_2))), 65)
    require((t_end >= 1e-15) & (t_mid >= 1e-15) & (t_start >= 1e-15) & (t_end <= 1000000000000000.0) & (t_mid <= 1000000000000000.0) & (t_start <= 1000000000000000.0), 69)
    require((t_end > 0.0) & (t_start > 0.0) & ((control_3 >= 0.0) | (t_end*t_start > square(control_3))), 70)
    require((margin_3 > 0.0) & (margin_4 > 0.0) & ((control_4 >= 0.0) | (margin_3*margin_4 > square(control_4))), 71)
    require((G >= 1e-40), 11)
    require((margin_5 > 0.0) & (margin_6 > 0.0) & ((control_5 >= 0.0) | (margin_5*margin_6 > square(control_5))), 68)
    require((gradient == 0.0) | (L == 0.0), 40)
    state["bending_factor"] = 8.0*tmp5
    state["shear_factor"] = 2.0*reciprocal(G)*tmp4
    state["axial_factor"] = tmp5


@_kernel
def pipe_minor_general_full(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """Moments of the flexibilities over a piece, by quadrature. (207 additions, 632 multiplications, 12 divisions)"""
    axial_factor = state["axial_factor"]
    bending_factor = state["bending_factor"]
    per_span = state["per_span"]
    piece_end = state["piece_end"]
    reach = state["reach"]
    segment_end = state["segment_end"]
    segment_start = state["segment_start"]
    shear_factor = state["shear_factor"]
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
    tmp34 = square(per_span)
    tmp37 = 2.0*tmp34
    tmp38 = 0.5*d_term2*tmp37 - 0.5*t_term2*tmp37
    tmp35 = t_term2*tmp34
    tmp39 = 3.141592653589793*tmp38
    f0_legendre23 = f0_legendre22 = f0_weight0 = f0_weight1 = f0_weight2 = f0_weight3 = f0_weight4 = f0_weight5 = f0_weight6 = f0_weight7 = f1_weight0 = f1_weight1 = f1_weight2 = f1_weight3 = f1_weight4 = f1_weight5 = 0.0
    for pair in range(12):
        d_even = gauss24_node_2[pair]*d_local2 + d_term0
        t_even = gauss24_node_2[pair]*t_local2 + t_term0
        tmp10 = gauss24_node_1[pair]*d_local1
        d_right = d_even + tmp10
        tmp11 = gauss24_node_1[pair]*t_local1
        t_right = t_even + tmp11
        d_left = d_even - tmp10
        t_left = t_even - tmp11
        tmp12 = d_right - t_right
        factor = square(t_right) + square(tmp12)
        tmp13 = d_left - t_left
        factor_2 = square(t_left) + square(tmp13)
        factor_3 = tmp12
        factor_4 = tmp13
        product = factor*factor_2
        product_2 = factor_3*factor_4
        product_3 = t_left*t_right
        product_4 = product*product_2
        product_5 = product_3*product_4
        inverse = reciprocal(product_5)
        inverse_2 = inverse*product_3
        inverse_3 = inverse*product_4
        inverse_4 = inverse_2*product_2
        inverse_5 = inverse_2*product
        inverse_6 = factor_2*inverse_4
        inverse_7 = factor_4*inverse_5
        inverse_8 = inverse_3*t_left
        inverse_9 = factor*inverse_4
        inverse_10 = factor_3*inverse_5
        inverse_11 = inverse_3*t_right
        tmp14 = inverse_7*inverse_8
        f0_right = inverse_6*tmp14
        tmp15 = inverse_10*inverse_11
        f0_left = inverse_9*tmp15
        f0_even = f0_left + f0_right
        f0_odd = f0_right - f0_left
        f1_right = tmp14
        f1_left = tmp15
        f1_even = f1_left + f1_right
        f1_odd = f1_right - f1_left
        f0_legendre23 = f0_legendre23 + gauss24_legendre_23[pair]*f0_odd
        f0_legendre22 = f0_legendre22 + gauss24_legendre_22[pair]*f0_even
        f0_weight0 = f0_weight0 + gauss24_weight_0[pair]*f0_even
        f0_weight1 = f0_weight1 + gauss24_weight_1[pair]*f0_odd
        f0_weight2 = f0_weight2 + gauss24_weight_2[pair]*f0_even
        f0_weight3 = f0_weight3 + gauss24_weight_3[pair]*f0_odd
        f0_weight4 = f0_weight4 + gauss24_weight_4[pair]*f0_even
        f0_weight5 = f0_weight5 + gauss24_weight_5[pair]*f0_odd
        f0_weight6 = f0_weight6 + gauss24_weight_6[pair]*f0_even
        f0_weight7 = f0_weight7 + gauss24_weight_7[pair]*f0_odd
        f1_weight0 = f1_weight0 + gauss24_weight_0[pair]*f1_even
        f1_weight1 = f1_weight1 + gauss24_weight_1[pair]*f1_odd
        f1_weight2 = f1_weight2 + gauss24_weight_2[pair]*f1_even
        f1_weight3 = f1_weight3 + gauss24_weight_3[pair]*f1_odd
        f1_weight4 = f1_weight4 + gauss24_weight_4[pair]*f1_even
        f1_weight5 = f1_weight5 + gauss24_weight_5[pair]*f1_odd
    retry = (tried > 1e-15*piece_end) & (magnitude(f0_legendre22) + magnitude(f0_legendre23) > 3e-08*f0_weight0)
    accepted_end = choose(retry, x, piece_end)
    tmp16 = -accepted_end
    tmp17 = -0.5*x - 0.5*tmp16
    half = stretch*tmp17
    bending_scale = bending_factor*half
    shear_scale = shear_factor*half
    axial_scale = axial_factor*half
    ahead_end_2 = choose(tmp1, (segment_end + tmp16)*per_span, 1.0)
    width = per_span*tmp17
    behind_origin = behind_x + width
    ahead_origin = ahead_end_2 + width
    tmp18 = behind_origin*tmp3
    d_term0_2 = d_end*behind_origin + d_start*ahead_origin + ahead_origin*tmp18
    d_term1_2 = ahead_origin*tmp3 + tmp5 - tmp18
    tmp19 = behind_origin*tmp6
    t_term0_2 = t_end*behind_origin + t_start*ahead_origin + ahead_origin*tmp19
    t_term1_2 = ahead_origin*tmp6 + tmp8 - tmp19
    tmp20 = square(half)
    tmp21 = (half*square(half))
    tmp22 = square(square(half))
    tmp23 = (half*square(square(half)))
    tmp24 = f1_weight1*half
    tmp25 = f1_weight2*tmp20
    tmp26 = f1_weight3*tmp21
    tmp27 = f1_weight4*tmp22
    tmp28 = f1_weight5*tmp23
    tmp29 = d_term0_2 - t_term0_2
    tmp30 = 3.141592653589793*t_term0_2
    tmp31 = per_span*t_term1_2
    tmp33 = per_span*d_term1_2 - tmp31
    tmp32 = 3.141592653589793*tmp29
    tmp36 = 3.141592653589793*tmp33
    state["bending_0"] = bending_scale*f0_weight0
    state["bending_1"] = bending_scale*f0_weight1*half
    state["bending_2"] = bending_scale*f0_weight2*tmp20
    state["bending_3"] = bending_scale*f0_weight3*tmp21
    state["bending_4"] = bending_scale*f0_weight4*tmp22
    state["bending_5"] = bending_scale*f0_weight5*tmp23
    state["bending_6"] = square((half*square(half)))*bending_scale*f0_weight6
    state["bending_7"] = (half*square((half*square(half))))*bending_scale*f0_weight7
    state["shear_0"] = f1_weight0*shear_scale
    state["shear_1"] = shear_scale*tmp24
    state["shear_2"] = shear_scale*tmp25
    state["shear_3"] = shear_scale*tmp26
    state["shear_4"] = shear_scale*tmp27
    state["shear_5"] = shear_scale*tmp28
    state["axial_0"] = axial_scale*f1_weight0
    state["axial_1"] = axial_scale*tmp24
    state["axial_2"] = axial_scale*tmp25
    state["axial_3"] = axial_scale*tmp26
    state["axial_4"] = axial_scale*tmp27
    state["axial_5"] = axial_scale*tmp28
    state["thermal_0"] = 0.0
    state["thermal_1"] = 0.0
    state["section_area_0"] = tmp29*tmp30
    state["section_area_1"] = tmp30*tmp33 + tmp31*tmp32
    state["section_area_2"] = tmp30*tmp38 + tmp31*tmp36 + tmp32*tmp35
    state["section_area_3"] = tmp31*tmp39 + tmp35*tmp36
    state["section_area_4"] = tmp35*tmp39
    state["extent"] = 2.0*half
    state["offset"] = half
    state["piece_end"] = accepted_end
    state["reach"] = choose(retry, tmp2, 2.0*reach)


@_kernel
def pipe_minor_general_sample(state, L, E, d_start, d_mid, d_end, t_start, t_mid, t_end, G):
    """The section at a point. (19 additions, 30 multiplications, 1 divisions)"""
    bulk_flexibility = state["bulk_flexibility"]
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
    tmp1 = 0.5*d_end + 0.5*d_start
    d_bulge = d_mid - tmp1
    tmp2 = 4.0*ahead_stop*behind_stop
    d_here = d_end*behind_stop + d_start*ahead_stop + d_bulge*tmp2
    tmp3 = 0.5*t_end
    tmp4 = 0.5*t_start
    tmp5 = tmp3 + tmp4
    t_bulge = t_mid - tmp5
    t_here = t_end*behind_stop + t_start*ahead_stop + t_bulge*tmp2
    here = (probe >= segment_start) & (probe < segment_end)
    tmp6 = t_bulge + tmp5
    tmp7 = d_bulge + tmp1 - t_bulge - tmp3 - tmp4
    middle_EI = 0.39269908169872414*E*(square(tmp6) + square(tmp7))*tmp6*tmp7
    root_EI = root(middle_EI)
    tmp8 = d_here - t_here
    tmp9 = 3.141592653589793*t_here*tmp8
    tmp10 = E*tmp9
    state["sampled_EI"] = choose(here, 0.125*(square(t_here) + square(tmp8))*tmp10, sampled_EI)
    state["sampled_EA"] = choose(here, tmp10, sampled_EA)
    state["sampled_GAs"] = choose(here, 0.5*G*tmp9, sampled_GAs)
    state["sampled_area"] = choose(here, tmp9, sampled_area)
    state["sampled_depth"] = choose(here, 0.0, sampled_depth)
    state["bulk_flexibility"] = L*reciprocal(root_EI) + bulk_flexibility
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
    require((along >= -1e+40) & (along <= 1e+40), 72)
    require((across >= -1e+40) & (across <= 1e+40), 73)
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
def point_plain_begin(state, along, across, P, a):
    """Checks the load and adds what its base diagram leaves at the ends. For a load with no direction and no optional value. (5 additions, 5 multiplications, 0 divisions)"""
    end_moment = state["end_moment"]
    end_shear = state["end_shear"]
    length = state["length"]
    start_moment = state["start_moment"]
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
    require((P >= -1e+40) & (P <= 1e+40), 15)
    require((a >= -1e-12*length) & (a <= 1.000000000001*length), 16)
    state["start_moment"] = start_moment + term0
    state["start_shear"] = start_shear + term1
    state["end_moment"] = end_moment + term0_2
    state["end_shear"] = end_shear + term1_2


@_kernel
def point_plain_split(state, along, across, P, a):
    """Ends the piece at the next load point. For a load with no direction and no optional value. (0 additions, 0 multiplications, 0 divisions)"""
    length = state["length"]
    piece_end = state["piece_end"]
    x = state["x"]
    a_on = lesser(greater(a, 0.0), length)
    nearest = choose((a_on > x), lesser(a_on, piece_end), piece_end)
    state["piece_end"] = nearest


@_kernel
def point_plain_diagram(state, along, across, P, a):
    """Adds the base diagrams on a piece, in powers of the distance from its origin. For a load with no direction and no optional value. (4 additions, 3 multiplications, 0 divisions)"""
    length = state["length"]
    moment_0 = state["moment_0"]
    moment_1 = state["moment_1"]
    offset = state["offset"]
    probe = state["probe"]
    x = state["x"]
    a_on = lesser(greater(a, 0.0), length)
    sign = choose((2.0*a_on >= length), choose((a_on <= probe), 1.0, 0.0), choose((probe < a_on), -1.0, 0.0))
    arm = x - a_on
    tmp0 = P*sign
    term0 = (offset + arm)*tmp0
    term1 = tmp0
    state["moment_0"] = moment_0 + term0
    state["moment_1"] = moment_1 + term1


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
    require((along >= -1e+40) & (along <= 1e+40), 72)
    require((across >= -1e+40) & (across <= 1e+40), 73)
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
    require((along >= -1e+40) & (along <= 1e+40), 72)
    require((across >= -1e+40) & (across <= 1e+40), 73)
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
def uniform_plain_begin(state, along, across, w, a, b):
    """Checks the load and adds what its base diagram leaves at the ends. For a load with no direction and no optional value. (2 additions, 4 multiplications, 0 divisions)"""
    end_moment = state["end_moment"]
    end_shear = state["end_shear"]
    length = state["length"]
    term0 = 0.5*w*square(length)
    term1 = w*length
    require((w >= -1e+40) & (w <= 1e+40), 10)
    state["end_moment"] = end_moment + term0
    state["end_shear"] = end_shear + term1


@_kernel
def uniform_plain_diagram(state, along, across, w, a, b):
    """Adds the base diagrams on a piece, in powers of the distance from its origin. For a load with no direction and no optional value. (4 additions, 4 multiplications, 0 divisions)"""
    moment_0 = state["moment_0"]
    moment_1 = state["moment_1"]
    moment_2 = state["moment_2"]
    offset = state["offset"]
    x = state["x"]
    distance = offset + x
    tmp0 = 0.5*w
    term0 = square(distance)*tmp0
    term1 = w*distance
    term2 = tmp0
    state["moment_0"] = moment_0 + term0
    state["moment_1"] = moment_1 + term1
    state["moment_2"] = moment_2 + term2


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
    require((along >= -1e+40) & (along <= 1e+40), 72)
    require((across >= -1e+40) & (across <= 1e+40), 73)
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
def ramp_plain_begin(state, along, across, w1, w2, a, b):
    """Checks the load and adds what its base diagram leaves at the ends. For a load with no direction and no optional value. (7 additions, 12 multiplications, 1 divisions)"""
    end_moment = state["end_moment"]
    end_shear = state["end_shear"]
    length = state["length"]
    per_width = choose((length > 1e-200), reciprocal(length), 0.0)
    q1 = (w2 - w1)*per_width
    tmp0 = square(length)
    tmp1 = 0.5*tmp0
    term0 = w1*tmp0 + (length*q1 - w1)*tmp1 - 0.3333333333333333*(length*square(length))*q1
    term1 = w1*length + q1*tmp1
    require((w1 >= -1e+40) & (w1 <= 1e+40), 20)
    require((w2 >= -1e+40) & (w2 <= 1e+40), 21)
    state["end_moment"] = end_moment + term0
    state["end_shear"] = end_shear + term1


@_kernel
def ramp_plain_diagram(state, along, across, w1, w2, a, b):
    """Adds the base diagrams on a piece, in powers of the distance from its origin. For a load with no direction and no optional value. (11 additions, 15 multiplications, 1 divisions)"""
    length = state["length"]
    moment_0 = state["moment_0"]
    moment_1 = state["moment_1"]
    moment_2 = state["moment_2"]
    moment_3 = state["moment_3"]
    offset = state["offset"]
    x = state["x"]
    per_width = choose((length > 1e-200), reciprocal(length), 0.0)
    q1 = (w2 - w1)*per_width
    distance = offset + x
    tmp0 = square(distance)
    tmp1 = distance*q1
    tmp2 = 0.5*tmp0
    term0 = w1*tmp0 + (tmp1 - w1)*tmp2 - 0.3333333333333333*(distance*square(distance))*q1
    term1 = w1*distance + q1*tmp2
    term2 = 0.5*w1 + 0.5*tmp1
    term3 = 0.16666666666666666*q1
    state["moment_0"] = moment_0 + term0
    state["moment_1"] = moment_1 + term1
    state["moment_2"] = moment_2 + term2
    state["moment_3"] = moment_3 + term3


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
    per_width = choose((end > 1e-200), reciprocal(end), 0.0)
    q1 = -w*per_width
    tmp0 = square(end)
    tmp1 = -w
    tmp2 = 0.5*tmp0
    term0 = w*tmp0 + (end*q1 + tmp1)*tmp2 - 0.3333333333333333*(end*square(end))*q1
    term1 = -w*end - q1*tmp2
    width = length - end
    per_width_2 = choose((width > 1e-200), reciprocal(width), 0.0)
    q1_2 = -w*per_width_2
    tmp3 = square(width)
    tmp4 = 0.5*tmp3
    term0_2 = w*tmp3 + (q1_2*width + tmp1)*tmp4 - 0.3333333333333333*(width*square(width))*q1_2
    term1_2 = w*width + q1_2*tmp4
    require((along >= -1e+40) & (along <= 1e+40), 72)
    require((across >= -1e+40) & (across <= 1e+40), 73)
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
    per_width = choose((end > 1e-200), reciprocal(end), 0.0)
    q1 = -w*per_width
    tmp0 = -end
    tmp1 = offset + x + tmp0
    distance = -tmp1
    inside = (probe < end)
    covered = choose(inside, distance, choose((probe < 0.0), end, 0.0))
    tmp3 = -w
    tmp4 = distance*q1
    tmp5 = 0.5*square(covered)
    tmp2 = w*covered
    term0 = (tmp3 + tmp4)*tmp5 + distance*tmp2 - 0.3333333333333333*(covered*square(covered))*q1
    term1 = -tmp2 - q1*tmp5
    tmp6 = 0.5*w
    term2 = choose(inside, 0.5*tmp4 + tmp6, 0.0)
    term3 = choose(inside, -0.16666666666666666*q1, 0.0)
    width = length + tmp0
    per_width_2 = choose((width > 1e-200), reciprocal(width), 0.0)
    q1_2 = -w*per_width_2
    distance_2 = tmp1
    inside_2 = (end <= probe)
    covered_2 = choose(inside_2, distance_2, choose((length <= probe), width, 0.0))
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
    per_width = choose((end > 1e-200), quick_reciprocal(end), 0.0)
    q1 = -w*per_width
    tmp0 = square(end)
    tmp1 = -w
    tmp2 = 0.5*tmp0
    term0 = w*tmp0 + (end*q1 + tmp1)*tmp2 - 0.3333333333333333*(end*square(end))*q1
    term1 = -w*end - q1*tmp2
    end_2 = 0.5*length
    tmp3 = -end_2
    width = -end - tmp3
    per_width_2 = choose((width > 1e-200), quick_reciprocal(width), 0.0)
    q1_2 = w*per_width_2
    tmp4 = 0.5*square(width)*q1_2
    term0_2 = end_2*tmp4 - 0.3333333333333333*(width*square(width))*q1_2
    term1_2 = -tmp4
    end_3 = 0.75*length
    tmp5 = -end_3
    width_2 = -end_2 - tmp5
    per_width_3 = choose((width_2 > 1e-200), quick_reciprocal(width_2), 0.0)
    q1_3 = w*per_width_3
    width_3 = length + tmp5
    per_width_4 = choose((width_3 > 1e-200), quick_reciprocal(width_3), 0.0)
    q1_4 = -w*per_width_4
    distance_5 = length + tmp3
    tmp6 = 0.5*square(width_2)*q1_3
    term0_3 = distance_5*tmp6 - 0.3333333333333333*(width_2*square(width_2))*q1_3
    term1_3 = tmp6
    tmp7 = square(width_3)
    tmp8 = 0.5*tmp7
    term0_4 = w*tmp7 + (q1_4*width_3 + tmp1)*tmp8 - 0.3333333333333333*(width_3*square(width_3))*q1_4
    term1_4 = w*width_3 + q1_4*tmp8
    require((along >= -1e+40) & (along <= 1e+40), 72)
    require((across >= -1e+40) & (across <= 1e+40), 73)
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
    per_width = choose((end > 1e-200), quick_reciprocal(end), 0.0)
    q1 = -w*per_width
    tmp0 = offset + x
    distance = end - tmp0
    tmp1 = (probe < end)
    inside = tmp1
    covered = choose(inside, distance, choose((probe < 0.0), end, 0.0))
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
    width = -end - tmp7
    per_width_2 = choose((width > 1e-200), quick_reciprocal(width), 0.0)
    q1_2 = w*per_width_2
    tmp8 = tmp0 + tmp7
    distance_2 = -tmp8
    inside_2 = (end <= probe) & (probe < end_2)
    covered_2 = choose(inside_2, distance_2, choose(tmp1, width, 0.0))
    tmp9 = square(covered_2)
    term0_2 = 0.5*distance_2*q1_2*tmp9 - 0.3333333333333333*(covered_2*square(covered_2))*q1_2
    tmp10 = 0.5*q1_2
    term1_2 = -tmp10*tmp9
    term2_2 = choose(inside_2, distance_2*tmp10, 0.0)
    term3_2 = choose(inside_2, -0.16666666666666666*q1_2, 0.0)
    end_3 = 0.75*length
    tmp11 = -end_3
    width_2 = -end_2 - tmp11
    per_width_3 = choose((width_2 > 1e-200), quick_reciprocal(width_2), 0.0)
    q1_3 = w*per_width_3
    distance_3 = tmp8
    inside_3 = (end_2 <= probe) & (probe < end_3)
    tmp12 = (end_3 <= probe)
    covered_3 = choose(inside_3, distance_3, choose(tmp12, width_2, 0.0))
    tmp13 = square(covered_3)
    term0_3 = 0.5*distance_3*q1_3*tmp13 - 0.3333333333333333*(covered_3*square(covered_3))*q1_3
    tmp14 = 0.5*q1_3
    term1_3 = tmp13*tmp14
    term2_3 = choose(inside_3, distance_3*tmp14, 0.0)
    term3_3 = choose(inside_3, 0.16666666666666666*q1_3, 0.0)
    width_3 = length + tmp11
    per_width_4 = choose((width_3 > 1e-200), quick_reciprocal(width_3), 0.0)
    q1_4 = -w*per_width_4
    distance_4 = tmp0 + tmp11
    inside_4 = tmp12
    covered_4 = choose(inside_4, distance_4, choose((length <= probe), width_3, 0.0))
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
    require((along >= -1e+40) & (along <= 1e+40), 72)
    require((across >= -1e+40) & (across <= 1e+40), 73)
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
    inside = (probe < a_on)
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
    inside_3 = tmp10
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
    require((along >= -1e+40) & (along <= 1e+40), 72)
    require((across >= -1e+40) & (across <= 1e+40), 73)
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
    require((along >= -1e+40) & (along <= 1e+40), 72)
    require((across >= -1e+40) & (across <= 1e+40), 73)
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
def axial_uniform_plain_begin(state, along, across, w, a, b):
    """Checks the load and adds what its base diagram leaves at the ends. For a load with no direction and no optional value. (1 additions, 1 multiplications, 0 divisions)"""
    end_normal = state["end_normal"]
    length = state["length"]
    term1 = w*length
    require((w >= -1e+40) & (w <= 1e+40), 10)
    state["end_normal"] = end_normal - term1


@_kernel
def axial_uniform_plain_diagram(state, along, across, w, a, b):
    """Adds the base diagrams on a piece, in powers of the distance from its origin. For a load with no direction and no optional value. (3 additions, 3 multiplications, 0 divisions)"""
    normal_0 = state["normal_0"]
    normal_1 = state["normal_1"]
    offset = state["offset"]
    x = state["x"]
    distance = offset + x
    term1 = w*distance
    term2 = 0.5*w
    state["normal_0"] = normal_0 - term1
    state["normal_1"] = normal_1 - 2.0*term2


@_kernel
def self_weight_begin(state, along, across, unit_weight):
    """Checks the load and adds what its base diagram leaves at the ends. (2 additions, 2 multiplications, 0 divisions)"""
    weight_across = state["weight_across"]
    weight_along = state["weight_along"]
    require((along >= -1e+40) & (along <= 1e+40), 72)
    require((across >= -1e+40) & (across <= 1e+40), 73)
    require((unit_weight <= 1e+40) & (unit_weight >= 0.0), 74)
    state["weight_across"] = weight_across - across*unit_weight
    state["weight_along"] = weight_along - along*unit_weight


@_kernel
def thermal_begin(state, along, across, alpha, top, bottom):
    """Checks the load and adds what its base diagram leaves at the ends. (4 additions, 3 multiplications, 0 divisions)"""
    gradient = state["gradient"]
    strain = state["strain"]
    require((along >= -1e+40) & (along <= 1e+40), 72)
    require((across >= -1e+40) & (across <= 1e+40), 73)
    require((alpha >= -1e+40) & (alpha <= 1e+40), 75)
    require((top >= -1e+40) & (top <= 1e+40), 76)
    require((bottom >= -1e+40) & (bottom <= 1e+40), 77)
    state["strain"] = 0.5*alpha*(bottom + top) + strain
    state["gradient"] = alpha*(bottom - top) + gradient


@_kernel
def curvature_begin(state, along, across, kappa):
    """Checks the load and adds what its base diagram leaves at the ends. (1 additions, 0 multiplications, 0 divisions)"""
    curvature = state["curvature"]
    require((along >= -1e+40) & (along <= 1e+40), 72)
    require((across >= -1e+40) & (across <= 1e+40), 73)
    require((kappa >= -1e+40) & (kappa <= 1e+40), 78)
    state["curvature"] = kappa + curvature
