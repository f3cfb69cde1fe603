//! The grammar of RFC 8259.

/// Bounds the recursion. Nothing of ours is nested half as deep.
const MAX_DEPTH: usize = 64;

/// What stands at a [`Cursor`]'s place instead of JSON, and how to mend it.
pub(super) type Cause = &'static str;

pub(super) struct Cursor<'a> {
    text: &'a str,
    /// In bytes. After a failure it is the place of the mistake.
    pub(super) at: usize,
}

impl<'a> Cursor<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    /// The one value that is all of the text.
    pub(super) fn document(&mut self) -> Result<&'a str, Cause> {
        let value = self.value(0, &mut |_| {})?;
        self.skip_spaces();
        self.peek().map_or(Ok(value), |_| Err("remove what follows the closing bracket"))
    }

    /// Passes the next value. `child` is shown the items of a list, or the keys and values of an object in turns.
    pub(super) fn value(&mut self, depth: usize, child: &mut dyn FnMut(&'a str)) -> Result<&'a str, Cause> {
        self.skip_spaces();
        let start = self.at;
        match self.peek() {
            Some(b'{' | b'[') if depth == MAX_DEPTH => return Err("the brackets are nested too deep"),
            Some(open @ (b'{' | b'[')) => self.children(open == b'{', depth + 1, child)?,
            Some(b'"') => self.string()?,
            Some(b'-' | b'0'..=b'9') => self.number()?,
            _ if self.take("true") || self.take("false") || self.take("null") => {}
            _ => return Err("expected a value; text goes in double quotes"),
        }
        Ok(&self.text[start..self.at])
    }

    fn children(&mut self, is_object: bool, depth: usize, child: &mut dyn FnMut(&'a str)) -> Result<(), Cause> {
        let (close, unclosed) = if is_object { ("}", "expected , or }") } else { ("]", "expected , or ]") };
        self.at += 1;
        self.skip_spaces();
        if self.take(close) {
            return Ok(());
        }
        loop {
            if is_object {
                self.skip_spaces();
                if self.peek() != Some(b'"') {
                    return Err("expected a key in double quotes");
                }
                child(self.value(depth, &mut |_| {})?);
                self.skip_spaces();
                self.expect(":", "expected : after the key")?;
            }
            child(self.value(depth, &mut |_| {})?);
            self.skip_spaces();
            if !self.take(",") {
                return self.expect(close, unclosed);
            }
        }
    }

    fn string(&mut self) -> Result<(), Cause> {
        self.at += 1;
        loop {
            self.skip(|byte| !matches!(byte, b'"' | b'\\' | ..b' '));
            if !self.take("\\") {
                return self.expect("\"", "close the text with \", or write a line break as \\n and a tab as \\t");
            }
            self.at += match self.text.as_bytes()[self.at..] {
                [b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't', ..] => 1,
                [b'u', a, b, c, d, ..] if [a, b, c, d].iter().all(u8::is_ascii_hexdigit) => 5,
                _ => return Err("this is no escape: write a backslash as \\\\"),
            };
        }
    }

    fn number(&mut self) -> Result<(), Cause> {
        self.take("-");
        if !self.take("0") {
            self.digits()?;
        }
        if self.take(".") {
            self.digits()?;
        }
        if self.take("e") || self.take("E") {
            let _ = self.take("+") || self.take("-");
            self.digits()?;
        }
        Ok(())
    }

    fn digits(&mut self) -> Result<(), Cause> {
        let start = self.at;
        self.skip(|byte| byte.is_ascii_digit());
        if self.at > start { Ok(()) } else { Err("expected a digit") }
    }

    fn skip_spaces(&mut self) {
        self.skip(|byte| matches!(byte, b' ' | b'\t' | b'\n' | b'\r'));
    }

    fn skip(&mut self, is_skipped: impl Fn(u8) -> bool) {
        while self.peek().is_some_and(&is_skipped) {
            self.at += 1;
        }
    }

    fn expect(&mut self, word: &str, cause: Cause) -> Result<(), Cause> {
        if self.take(word) { Ok(()) } else { Err(cause) }
    }

    fn take(&mut self, word: &str) -> bool {
        let is_next = self.text.as_bytes()[self.at..].starts_with(word.as_bytes());
        self.at += if is_next { word.len() } else { 0 };
        is_next
    }

    fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }
}
