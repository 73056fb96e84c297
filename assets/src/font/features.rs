//! The two OpenType features that are applied at build time: kerning and tabular digits.

use std::collections::{BTreeMap, BTreeSet};

use skrifa::{
    FontRef, GlyphId, GlyphId16, Tag,
    instance::Location,
    raw::{
        ReadError, TableProvider,
        tables::{
            gpos::{PairPos, PositionSubtables, ValueRecord},
            gsub::{SingleSubst, SubstitutionSubtables},
            kern::SubtableKind,
            layout::{DeviceOrVariationIndex, FeatureList},
        },
    },
};

/// In font units.
type Kerning = BTreeMap<(char, char), f32>;

/// The lookups of a feature, in all scripts.
fn lookups(features: FeatureList<'_>, tag: &[u8; 4]) -> Result<BTreeSet<usize>, ReadError> {
    let mut lookups = BTreeSet::new();
    for record in features.feature_records() {
        if record.feature_tag() == Tag::new(tag) {
            let indices = record
                .feature(features.offset_data())?
                .lookup_list_indices();
            lookups.extend(indices.iter().map(|index| usize::from(index.get())));
        }
    }
    Ok(lookups)
}

/// The tabular form of a digit, if the font has one.
pub(super) fn tabular(font: &FontRef<'_>, digit: GlyphId) -> Option<GlyphId> {
    let gsub = font.gsub().ok()?;
    let lookups = lookups(gsub.feature_list().ok()?, b"tnum").ok()?;
    lookups.into_iter().find_map(|index| {
        let lookup = gsub.lookup_list().ok()?.lookups().get(index).ok()?;
        let SubstitutionSubtables::Single(tables) = lookup.subtables().ok()? else {
            return None;
        };
        tables.iter().find_map(|table| match table.ok()? {
            SingleSubst::Format1(table) => {
                table.coverage().ok()?.get(digit)?;
                let glyph = (digit.to_u32() as u16).wrapping_add_signed(table.delta_glyph_id());
                Some(glyph.into())
            }
            SingleSubst::Format2(table) => {
                let index = table.coverage().ok()?.get(digit)? as usize;
                Some(table.substitute_glyph_ids().get(index)?.get().into())
            }
            _ => None,
        })
    })
}

pub(super) fn kerning(
    font: &FontRef<'_>,
    location: &Location,
    glyphs: &[(char, GlyphId)],
) -> Result<Kerning, ReadError> {
    let Ok(gpos) = font.gpos() else {
        return Ok(old_kerning(font, glyphs));
    };
    let lookups = gpos.feature_list().and_then(|list| lookups(list, b"kern"));
    let Some(lookups) = lookups.ok().filter(|lookups| !lookups.is_empty()) else {
        return Ok(old_kerning(font, glyphs));
    };
    let variations = font
        .gdef()
        .ok()
        .and_then(|gdef| gdef.item_var_store()?.ok());
    let amount = |value: &ValueRecord<'_>| {
        let change = match (value.x_advance_device(), &variations) {
            (Some(Ok(DeviceOrVariationIndex::VariationIndex(index))), Some(variations)) => {
                variations.compute_delta(index.into(), location.coords())
            }
            _ => None,
        };
        f32::from(value.x_advance().unwrap_or(0)) + change.map_or(0.0, |by| by.to_f64() as f32)
    };

    let mut kerning = Kerning::new();
    for index in lookups {
        let lookup = gpos.lookup_list()?.lookups().get(index)?;
        let PositionSubtables::Pair(tables) = lookup.subtables()? else {
            continue;
        };
        let tables = tables.iter().collect::<Result<Vec<_>, _>>()?;
        let classes = tables.iter().map(|table| second_classes(table, glyphs));
        let classes = classes.collect::<Result<Vec<_>, _>>()?;
        for &(first, glyph) in glyphs {
            // Within a lookup, the first table that holds a pair decides.
            let mut row = BTreeMap::new();
            for (table, classes) in tables.iter().zip(&classes) {
                match table {
                    PairPos::Format1(table) => {
                        let Some(index) = table.coverage()?.get(glyph) else {
                            continue;
                        };
                        for pair in table
                            .pair_sets()
                            .get(index as usize)?
                            .pair_value_records()
                            .iter()
                        {
                            let pair = pair?;
                            for &second in classes
                                .get(&pair.second_glyph().to_u32())
                                .unwrap_or(&Vec::new())
                            {
                                row.entry(second).or_insert(amount(pair.value_record1()));
                            }
                        }
                    }
                    PairPos::Format2(table) if table.coverage()?.get(glyph).is_some() => {
                        let first_class = table.class_def1()?.get(glyph) as u16;
                        for (&class, seconds) in classes {
                            let values = table.value_record_refs(first_class, class as u16);
                            let value = values.map_or(0.0, |[value, _]| amount(&value));
                            for &second in seconds.iter().filter(|_| value != 0.0) {
                                row.entry(second).or_insert(value);
                            }
                        }
                        break;
                    }
                    _ => {}
                }
            }
            for (second, value) in row {
                *kerning.entry((first, second)).or_default() += value;
            }
        }
    }
    Ok(kerning)
}

/// The characters by what `table` calls the second of a pair: its class, or else its glyph.
fn second_classes(
    table: &PairPos<'_>,
    glyphs: &[(char, GlyphId)],
) -> Result<BTreeMap<u32, Vec<char>>, ReadError> {
    let mut classes = BTreeMap::<_, Vec<_>>::new();
    for &(character, glyph) in glyphs {
        let class = match table {
            PairPos::Format2(table) => table.class_def2()?.get(glyph),
            _ => glyph.to_u32(),
        };
        classes.entry(class).or_default().push(character);
    }
    Ok(classes)
}

/// From the `kern` table, which fonts had before OpenType.
fn old_kerning(font: &FontRef<'_>, glyphs: &[(char, GlyphId)]) -> Kerning {
    let mut characters = BTreeMap::<_, Vec<_>>::new();
    for &(character, glyph) in glyphs {
        characters.entry(glyph).or_default().push(character);
    }
    let of = |glyph: GlyphId16| characters.get(&glyph.into()).into_iter().flatten();
    let mut kerning = Kerning::new();
    for table in font
        .kern()
        .iter()
        .flat_map(|kern| kern.subtables())
        .flatten()
    {
        if table.is_horizontal()
            && !table.is_cross_stream()
            && let Ok(SubtableKind::Format0(table)) = table.kind()
        {
            for pair in table.pairs() {
                for (&first, &second) in
                    of(pair.left()).flat_map(|a| of(pair.right()).map(move |b| (a, b)))
                {
                    *kerning.entry((first, second)).or_default() += f32::from(pair.value());
                }
            }
        }
    }
    kerning
}
