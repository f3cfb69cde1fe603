//! From JSON to the types that derive `Deserialize`.
//!
//! Names are matched here, once. A struct is handed its fields as a sequence and an enum its variant as a number, so
//! none of the matching that serde derives for each type is linked. An unknown field is passed over, whatever
//! the type's attributes say, and a missing one needs `#[serde(default)]` even if it is an `Option`.

use super::Json;
use serde::de::value::U32Deserializer;
use serde::de::{self, DeserializeOwned, DeserializeSeed, Deserializer, EnumAccess, SeqAccess, VariantAccess, Visitor};
use std::fmt::Display;

pub(crate) fn read<T: DeserializeOwned>(json: Json<'_>) -> Option<T> {
    T::deserialize(json).ok()
}

/// It says no more, since nobody can mend stored state by hand.
#[derive(Debug, thiserror::Error)]
#[error("damaged")]
pub(crate) struct Damaged;

impl de::Error for Damaged {
    fn custom<T: Display>(_: T) -> Self {
        Self
    }
}

type Names = &'static [&'static str];

macro_rules! parsed {
    ($($method:ident => $visit:ident),*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Damaged> {
            visitor.$visit(self.source().parse().map_err(|_| Damaged)?)
        }
    )*};
}

impl<'de> Deserializer<'de> for Json<'de> {
    type Error = Damaged;

    parsed!(
        deserialize_bool => visit_bool,
        deserialize_i32 => visit_i32,
        deserialize_u8 => visit_u64,
        deserialize_u32 => visit_u64,
        deserialize_u64 => visit_u64
    );

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Damaged> {
        visitor.visit_string(self.string().ok_or(Damaged)?)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Damaged> {
        if self.source() == "null" { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value, Damaged> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Damaged> {
        visitor.visit_seq(Slots(list(self)?.iter()))
    }

    fn deserialize_struct<V: Visitor<'de>>(self, _: &str, fields: Names, visitor: V) -> Result<V::Value, Damaged> {
        visitor.visit_seq(Slots(object(self, fields)?.iter()))
    }

    fn deserialize_enum<V: Visitor<'de>>(self, _: &str, variants: Names, visitor: V) -> Result<V::Value, Damaged> {
        visitor.visit_enum(Variant::of(self, variants)?)
    }

    /// No stored type has any of the shapes below.
    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Damaged> {
        Err(Damaged)
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i64 u16 f32 f64 char str bytes byte_buf unit unit_struct tuple tuple_struct map identifier ignored_any
    }
}

fn index_of(name: Json<'_>, names: Names) -> Result<usize, Damaged> {
    let name = name.string().ok_or(Damaged)?;
    names.iter().position(|known| *known == name).ok_or(Damaged)
}

fn list(json: Json<'_>) -> Result<Vec<Option<Json<'_>>>, Damaged> {
    Ok(json.items().ok_or(Damaged)?.into_iter().map(Some).collect())
}

/// Its values in the order of `fields`.
fn object(json: Json<'_>, fields: Names) -> Result<Vec<Option<Json<'_>>>, Damaged> {
    let mut slots = vec![None; fields.len()];
    for [key, value] in json.members().ok_or(Damaged)? {
        if index_of(key, fields).is_ok_and(|index| slots[index].replace(value).is_some()) {
            return Err(Damaged);
        }
    }
    Ok(slots)
}

struct Slots<'a, 'de>(std::slice::Iter<'a, Option<Json<'de>>>);

impl<'de> SeqAccess<'de> for Slots<'_, 'de> {
    type Error = Damaged;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>, Damaged> {
        self.0.next().copied().flatten().map(|json| seed.deserialize(json)).transpose()
    }
}

/// `"name"`, or `{"name": data}`.
struct Variant<'de> {
    index: u32,
    data: Option<Json<'de>>,
}

impl<'de> Variant<'de> {
    fn of(json: Json<'de>, variants: Names) -> Result<Self, Damaged> {
        let (name, data) = match json.members().as_deref() {
            Some(&[[name, data]]) => (name, Some(data)),
            _ => (json, None),
        };
        Ok(Self { index: index_of(name, variants)? as u32, data })
    }
}

impl<'de> EnumAccess<'de> for Variant<'de> {
    type Error = Damaged;
    type Variant = Self;

    fn variant_seed<V: DeserializeSeed<'de>>(self, seed: V) -> Result<(V::Value, Self), Damaged> {
        Ok((seed.deserialize(U32Deserializer::new(self.index))?, self))
    }
}

impl<'de> VariantAccess<'de> for Variant<'de> {
    type Error = Damaged;

    fn unit_variant(self) -> Result<(), Damaged> {
        self.data.map_or(Ok(()), |_| Err(Damaged))
    }

    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value, Damaged> {
        seed.deserialize(self.data.ok_or(Damaged)?)
    }

    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value, Damaged> {
        self.data.ok_or(Damaged)?.deserialize_seq(visitor)
    }

    fn struct_variant<V: Visitor<'de>>(self, fields: Names, visitor: V) -> Result<V::Value, Damaged> {
        self.data.ok_or(Damaged)?.deserialize_struct("", fields, visitor)
    }
}
