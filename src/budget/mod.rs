pub(crate) mod count;
