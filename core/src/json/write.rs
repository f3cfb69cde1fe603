//! From the types that derive `Serialize` to compact JSON.

use serde::ser::{self, Impossible, Serialize};
use std::fmt::{Display, Write as _};

pub(crate) fn write(document: &impl Serialize) -> Vec<u8> {
    let mut writer = Writer(String::new());
    let Ok(()) = document.serialize(&mut writer);
    writer.0.into_bytes()
}

/// Writing cannot fail, so no path for a failure is linked.
#[derive(Debug, thiserror::Error)]
enum Never {}

impl ser::Error for Never {
    fn custom<T: Display>(_: T) -> Self {
        unsupported()
    }
}

fn unsupported() -> ! {
    unreachable!("no stored type has this shape")
}

type Done = Result<(), Never>;

struct Writer(String);

impl Writer {
    fn plain(&mut self, value: &dyn Display) -> Done {
        let _ = write!(self.0, "{value}");
        Ok(())
    }

    fn mark(&mut self, mark: &str) -> Done {
        self.0.push_str(mark);
        Ok(())
    }

    fn string(&mut self, text: &str) -> Done {
        self.mark("\"")?;
        for letter in text.chars() {
            match letter {
                '"' => self.mark("\\\""),
                '\\' => self.mark("\\\\"),
                '\u{8}' => self.mark("\\b"),
                '\u{c}' => self.mark("\\f"),
                '\n' => self.mark("\\n"),
                '\r' => self.mark("\\r"),
                '\t' => self.mark("\\t"),
                ..' ' => self.plain(&format_args!("\\u{:04x}", u32::from(letter))),
                _ => self.mark(letter.encode_utf8(&mut [0; 4])),
            }?;
        }
        self.mark("\"")
    }

    /// A comma, unless what follows is the first in its brackets.
    fn separate(&mut self) -> Done {
        self.mark(if self.0.ends_with(['[', '{']) { "" } else { "," })
    }

    fn key(&mut self, key: &str) -> Done {
        self.string(key)?;
        self.mark(":")
    }

    /// A variant with data is an object with one key. `open` starts the data.
    fn variant(&mut self, name: &str, open: &str) -> Result<&mut Self, Never> {
        self.mark("{")?;
        self.key(name)?;
        self.mark(open).map(|()| self)
    }
}

macro_rules! plain {
    ($($method:ident($value:ty)),*) => {$(
        fn $method(self, value: $value) -> Done {
            self.plain(&value)
        }
    )*};
}

macro_rules! unsupported {
    ($($method:ident($($argument:ty),*) -> $result:ty),*) => {$(
        fn $method(self, $(_: $argument),*) -> Result<$result, Never> {
            unsupported()
        }
    )*};
}

impl ser::Serializer for &mut Writer {
    type Ok = ();
    type Error = Never;
    type SerializeSeq = Self;
    type SerializeStruct = Self;
    type SerializeTupleVariant = Self;
    type SerializeStructVariant = Self;
    type SerializeTuple = Impossible<(), Never>;
    type SerializeTupleStruct = Impossible<(), Never>;
    type SerializeMap = Impossible<(), Never>;

    plain!(serialize_bool(bool), serialize_i32(i32), serialize_u8(u8), serialize_u32(u32), serialize_u64(u64));

    unsupported!(
        serialize_i8(i8) -> (), serialize_i16(i16) -> (), serialize_i64(i64) -> (), serialize_u16(u16) -> (),
        serialize_f32(f32) -> (), serialize_f64(f64) -> (), serialize_char(char) -> (), serialize_bytes(&[u8]) -> (),
        serialize_unit() -> (), serialize_unit_struct(&'static str) -> (),
        serialize_tuple(usize) -> Self::SerializeTuple,
        serialize_tuple_struct(&'static str, usize) -> Self::SerializeTupleStruct,
        serialize_map(Option<usize>) -> Self::SerializeMap
    );

    fn serialize_str(self, text: &str) -> Done {
        self.string(text)
    }

    fn serialize_none(self) -> Done {
        self.mark("null")
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Done {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &str, value: &T) -> Done {
        value.serialize(self)
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Self, Never> {
        self.mark("[").map(|()| self)
    }

    fn serialize_struct(self, _: &str, _: usize) -> Result<Self, Never> {
        self.mark("{").map(|()| self)
    }

    fn serialize_unit_variant(self, _: &str, _: u32, name: &str) -> Done {
        self.string(name)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(self, _: &str, _: u32, name: &str, value: &T) -> Done {
        value.serialize(self.variant(name, "")?)?;
        self.mark("}")
    }

    fn serialize_tuple_variant(self, _: &str, _: u32, name: &str, _: usize) -> Result<Self, Never> {
        self.variant(name, "[")
    }

    fn serialize_struct_variant(self, _: &str, _: u32, name: &str, _: usize) -> Result<Self, Never> {
        self.variant(name, "{")
    }
}

/// What stands between brackets: items, or fields if there is a `$key`.
macro_rules! contents {
    ($kind:ident::$method:ident($($key:ident)?), $close:literal) => {
        impl ser::$kind for &mut Writer {
            type Ok = ();
            type Error = Never;

            fn $method<T: Serialize + ?Sized>(&mut self, $($key: &'static str,)? value: &T) -> Done {
                self.separate()?;
                $(self.key($key)?;)?
                value.serialize(&mut **self)
            }

            fn end(self) -> Done {
                self.mark($close)
            }
        }
    };
}

contents!(SerializeSeq::serialize_element(), "]");
contents!(SerializeTupleVariant::serialize_field(), "]}");
contents!(SerializeStruct::serialize_field(key), "}");
contents!(SerializeStructVariant::serialize_field(key), "}}");
