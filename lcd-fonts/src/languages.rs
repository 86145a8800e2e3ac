//! The languages that the built-in font covers, by their ISO 639-1 codes.

use crate::builtin::builtin_font;
use crate::error::error;
use crate::{Error, Rom};

/// The small letters and the punctuation that each has beside ASCII.
const LANGUAGES: [(&str, &str); 42] = [
    ("af", "áèéêëíîïóôöúûýŉ"),
    ("be", "абвгдеёжзійклмнопрстуўфхцчшыьэюя«»„“"),
    ("bg", "абвгдежзийклмнопрстуфхцчшщъьюя„“"),
    ("bs", "čćđšž„"),
    ("ca", "àçèéíïòóúü·«»"),
    ("cs", "áčďéěíňóřšťúůýž„"),
    ("da", "æøåé«»"),
    ("de", "äöüß„«»"),
    ("el", "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ«»·"),
    ("en", "£"),
    ("eo", "ĉĝĥĵŝŭ"),
    ("es", "áéíñóúü¿¡ªº«»"),
    ("et", "äõöüšž„"),
    ("eu", "ñüç«»"),
    ("fi", "åäöšž"),
    ("fo", "áðíóúýæø"),
    ("fr", "àâæçèéêëîïôœùûüÿ«»"),
    ("ga", "áéíóú"),
    ("gl", "áéíïñóúü¿¡ªº«»"),
    ("hr", "čćđšž„«»"),
    ("hu", "áéíóöőúüű„«»"),
    ("is", "áðéíóúýþæö„"),
    ("it", "àèéìòóù«»"),
    // The built-in font has no kana, so these have to be in the ROM.
    ("ja", "ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝ。「」、・¥"),
    ("lb", "äéë„"),
    ("lt", "ąčęėįšųūž„"),
    ("lv", "āčēģīķļņšūž„"),
    ("mt", "àèìòùċġħż"),
    ("nb", "æøåéòô«»"),
    ("nl", "áéèëíïóöúüĳ"),
    ("nn", "æøåéòô«»"),
    ("no", "æøåéòô«»"),
    ("pl", "ąćęłńóśźż„«»"),
    ("pt", "àáâãçéêíóôõúªº«»"),
    ("ro", "ăâîșțşţ„«»"),
    ("ru", "абвгдеёжзийклмнопрстуфхцчшщъыьэюя«»„“"),
    ("sk", "áäčďéíĺľňóôŕšťúýž„"),
    ("sl", "čšž„«»"),
    ("sq", "çë«»"),
    ("sv", "åäöé"),
    ("tr", "âçğıîöşûüİ"),
    ("uk", "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя«»„“₴"),
];
/// What text in any language may have. The first five are the ASCII that some ROMs lack.
const SHARED: &str = "\\{|}~–—‘’“”…°€";

/// Every code that [`alphabet`] takes.
pub fn languages() -> impl Iterator<Item = &'static str> {
    LANGUAGES.iter().map(|language| language.0)
}

/// A language's letters in both cases, and its punctuation. A region, as in `pt-BR`, is ignored.
/// `all` is every character of the built-in font.
pub fn alphabet(code: &str) -> Result<Vec<char>, Error> {
    if code == "all" {
        return Ok(Rom::all()
            .take(1)
            .flat_map(|rom| builtin_font(rom).glyphs().into_keys())
            .collect());
    }
    let language = code.split(['-', '_']).next().unwrap_or(code).to_lowercase();
    let known = LANGUAGES.iter().find(|known| known.0 == language);
    let (_, own) = known.ok_or_else(|| {
        let codes = Vec::from_iter(languages()).join(" ");
        error!(
            "the built-in font has no language {code:?}; use any of {codes}, or `all`, or list the letters"
        )
    })?;
    let capitals = own.chars().map(char::to_uppercase).filter(|capital| capital.len() == 1);
    Ok(own.chars().chain(capitals.flatten()).chain(SHARED.chars()).collect())
}
