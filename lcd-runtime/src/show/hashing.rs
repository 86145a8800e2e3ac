//! The sink that feeds a hasher.

use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use crate::Module;
use crate::sink::{Sink, Source};

pub(crate) struct Hashing<'a, M, H> {
    state: &'a mut H,
    module: PhantomData<M>,
}

impl<'a, M, H> Hashing<'a, M, H> {
    pub fn new(state: &'a mut H) -> Self {
        Self { state, module: PhantomData }
    }
}

impl<M: Module, H: Hasher> Sink for Hashing<'_, M, H> {
    type Module = M;
    const HAS_SLOTS: bool = true;

    fn put(&mut self, code: u8) {
        self.state.write_u8(code);
    }

    fn put_source(&mut self, source: Source<M>) {
        source.hash(self.state);
    }
}
