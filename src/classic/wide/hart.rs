//! Hart's longest tables, digit for digit, constant term first, in powers of x².

use crate::lanes::Double;

/// Reads decimals such as `-0.25`, of up to 31 significant digits and 45 places.
const fn decimals<const N: usize>(texts: [&str; N]) -> [Double; N] {
    let mut values = [Double::new(0.0, 0.0); N];
    let mut index = 0;
    while index < N {
        values[index] = decimal(texts[index].as_bytes());
        index += 1;
    }
    values
}

/// Both integers are exact, so only their quotient rounds.
const fn decimal(mut text: &[u8]) -> Double {
    const TEN: Double = Double::new(10.0, 0.0);
    let (mut digits, mut divisor) = (Double::new(0.0, 0.0), Double::new(1.0, 0.0));
    let mut past_point = false;
    while let [character, rest @ ..] = text {
        match *character {
            b'-' => divisor = Double::new(-1.0, 0.0),
            b'.' => past_point = true,
            digit => {
                digits = digits
                    .times(TEN)
                    .plus(Double::new((digit - b'0') as f64, 0.0));
                if past_point {
                    divisor = divisor.times(TEN);
                }
            }
        }
        text = rest;
    }
    digits.over(divisor)
}

pub const COS_202: [Double; 10] = decimals([
    "0.9999999999999999999936329",
    "-0.49999999999999999948362843",
    "0.04166666666666665975670054",
    "-0.00138888888888885302082298",
    "0.000024801587301492746422297",
    "-0.00000027557319209666748555",
    "0.0000000020876755667423458605",
    "-0.0000000000114706701991777771",
    "0.0000000000000477687298095717",
    "-0.00000000000000015119893746887",
]);

// The guide has a 9 for a 0 in the third term.
pub const COS_231: [Double; 11] = decimals([
    "0.9999999999999999999999914771",
    "-0.4999999999999999999991637437",
    "0.04166666666666666665310411988",
    "-0.00138888888888888880310186415",
    "0.00002480158730158702330045157",
    "-0.000000275573192239332256421489",
    "0.000000002087675698165412591559",
    "-0.0000000000114707451267755432394",
    "0.0000000000000477945439406649917",
    "-0.00000000000000015612263428827781",
    "0.00000000000000000039912654507924",
]);

pub const TAN_203: ([Double; 4], [Double; 5]) = (
    decimals([
        "10881241.46289544215469695742",
        "-895306.0870564145957447087575",
        "14181.99563014366386894487566",
        "-45.63638305432707847378129653",
    ]),
    decimals([
        "13854426.92637036839270054048",
        "-3988641.468163077300701338784",
        "135299.4744550023680867559195",
        "-1014.19757617656429288596025",
        "1",
    ]),
);

pub const TAN_236: ([Double; 5], [Double; 5]) = (
    decimals([
        "4130240.588996024013440146267",
        "-349781.8562517381616631012487",
        "6170.317758142494245331944348",
        "-27.94920941380194872760036319",
        "0.0175143807040383602666563058",
    ]),
    decimals([
        "5258785.647179987798541780825",
        "-1526650.549072940686776259893",
        "54962.51616062905361152230566",
        "-497.495460280917265024506937",
        "1",
    ]),
);
