"""Everything that differs between Lua versions, as named traits in one table."""

from dataclasses import dataclass, replace


@dataclass(frozen=True, slots=True)
class Traits:
    """The defaults describe Lua 5.1; each later entry of `TRAITS` states what it changed."""

    version: str = "5.1"  # for the catalogue, which says what functions it has

    # Numbers
    integer_bits: int = 0  # 0 where there is no integer subtype
    float_bits: int = 64
    casts_indices: bool = True  # an index argument is cut down to a C int, not checked
    keeps_fractions: tuple[str, ...] = ()  # functions that skip that cast in some builds
    float_digits: tuple[int, ...] = (14,)  # precisions to try until the text reads back as the number
    longest_plain_float: int = 0  # digits up to which a float is written without an exponent, if not by %g
    coerces_bitwise_strings: bool = False
    coerces_strings_to_floats: bool = False  # in arithmetic, even those that spell integers
    rejects_zero_step: bool = False

    # The table library
    sizes_by_n: bool = False  # a list's size is its field n, or a hidden one, and not a border
    has_frozen_tables: bool = False  # and the other functions of Luau
    library_ignores_len: bool = False  # although `#` honours __len
    shifts_below_one: bool = True  # insert at a position below 1 moves the elements up
    zero_end_is_default: bool = False  # in concat
    sort_refuses_growth: bool = False  # a comparator that adds elements, unless there is room for them
    raw_access: bool = True  # the library and `ipairs` bypass __index and __newindex
    checks_insert_position: bool = False
    checks_remove_position: bool = False  # otherwise a position outside the list returns no value
    checks_move_range: bool = False
    position_bits: int = 0  # of the integers that `move` counts with, where numbers have no integer subtype
    eq_skips_same_object: bool = True
    checks_unpack_list: bool = True
    may_skip_unpack_check: bool = False  # an earlier patch release did
    checks_unused_comparator: bool = True
    always_measures: tuple[str, ...] = ()  # functions that take the length even when given an end
    strings_have_length: bool = False  # a string passes for a list without __len
    stack_slots: int = 8000
    promised_values: int = 250  # how many results of one call a program can count on
    documents_foreach: bool = False  # and foreachi and getn
    defines_empty_move: bool = False  # the manual says that an end far below the start moves nothing
    written_in_lua: tuple[str, ...] = ()  # functions that take a length with the operator `#`

    # Metamethods
    table_len_metamethod: bool = False
    len_must_be_number: bool = False
    iterates_tables: bool = False  # `for k, v in t`
    iter_metamethod: bool = False
    defines_borders: bool = True  # the manual says what `#` gives for a table with holes
    checks_key_before_newindex: bool = True
    pairs_metamethod: bool = False
    ipairs_metamethod: bool = False
    yields_in_callbacks: bool = False  # an iterator, or a metamethod that an operator calls
    yields_in_pairs: bool = False  # __pairs
    yields_in_functions: tuple[str, ...] = ()  # of the library
    may_yield_in_iterators: bool = False  # a later release does
    resumes_builtins: bool = False  # a function of the library can be the body of a coroutine
    names_main_thread: bool = False  # `coroutine.running`
    may_name_main_thread: bool = False  # some builds do
    finalizes_tables: bool = False  # __gc
    warns_of_finalizers: bool = False  # an error in one goes no further
    has_ephemerons: bool = False
    le_falls_back_on_lt: bool = True
    eq_needs_same_handler: bool = True
    order_needs_same_handler: bool = True

    # The other libraries
    absent_names: tuple[str, ...] = ("isyieldable", "close")  # of functions that are not under test
    build_options: tuple[str, ...] = ()  # globals and metamethods that only some builds have
    compat_options: tuple[str, ...] = ()  # what real Lua's own build flags add
    pairs_checks_table: bool = True
    pairs_results: int = 3
    ipairs_ends_with_nil: bool = False  # its iterator ends with one nil, not with no value
    loads_strings: bool = False  # `load` takes a string and an environment
    xpcall_passes_arguments: bool = False
    errors_stringify_numbers: bool = True
    assert_needs_text: bool = True
    replaces_nil_error: bool = False
    rep_takes_separator: bool = False

    # Syntax
    orders_keyed_fields: bool = True  # of two fields with a key, the later wins
    orders_all_fields: bool = False  # also between keyed and positional ones
    has_operators_of_51: bool = True  # `#`, `%`, and `...` as an expression
    has_arg_table: bool = True  # in a vararg function that does not use `...`
    skips_byte_order_mark: bool = False  # at the start of a file
    has_env: bool = False
    has_goto: bool = False
    labels_are_unique: bool = False  # among those that are visible, and not only within a block
    has_hexadecimal_fractions: bool = False  # and signed exponents
    numerals_end_early: bool = False  # so that `1or 2` is three tokens
    has_empty_statement: bool = False  # also lets `break` stand in the middle of a block
    has_integer_operators: bool = False
    has_floor_division: bool = False
    has_attributes: bool = False
    has_declarations: bool = False  # `global`, `...name`, leading attributes, constant loop variables
    has_jit_lexer: bool = False  # `1LL`, `1i`, `0b1` and names beyond ASCII
    has_strict_escapes: bool = False  # \x and \z exist, and an unknown escape is an error
    largest_unicode_escape: int = 0
    rejects_ambiguous_call: bool = True  # an argument list that starts on a new line

    @property
    def number_widths(self) -> str:
        integers = f"{self.integer_bits}-bit integers" if self.integer_bits else "no integer subtype"
        return integers if self.float_bits == 64 else f"{integers} and {self.float_bits}-bit floats"


_LUA51 = Traits()
_LUA50 = replace(
    _LUA51,
    version="5.0",
    sizes_by_n=True,
    documents_foreach=True,
    zero_end_is_default=True,
    stack_slots=2048,
    iterates_tables=True,
    absent_names=("load", "huge", "fmod", "reverse", "running", "isyieldable", "close"),
    has_operators_of_51=False,
)
_LUA52 = replace(
    _LUA51,
    version="5.2",
    checks_insert_position=True,
    checks_remove_position=True,
    stack_slots=1_000_000,
    promised_values=1000,
    table_len_metamethod=True,
    defines_borders=False,
    checks_key_before_newindex=False,
    pairs_metamethod=True,
    ipairs_metamethod=True,
    yields_in_callbacks=True,
    order_needs_same_handler=False,
    yields_in_functions=("pcall", "xpcall"),
    resumes_builtins=True,
    names_main_thread=True,
    has_ephemerons=True,
    has_hexadecimal_fractions=True,
    numerals_end_early=True,
    absent_names=("loadstring", "isyieldable", "close"),
    build_options=("loadstring", "unpack"),
    compat_options=("loadstring", "unpack", "table.maxn"),
    ipairs_ends_with_nil=True,
    loads_strings=True,
    xpcall_passes_arguments=True,
    rep_takes_separator=True,
    finalizes_tables=True,
    has_arg_table=False,
    skips_byte_order_mark=True,
    has_env=True,
    has_goto=True,
    has_empty_statement=True,
    has_strict_escapes=True,
    rejects_ambiguous_call=False,
)
_LUA53 = replace(
    _LUA52,
    version="5.3",
    integer_bits=64,
    absent_names=("loadstring", "close"),
    casts_indices=False,
    coerces_bitwise_strings=True,
    coerces_strings_to_floats=True,
    raw_access=False,
    checks_move_range=True,
    checks_unpack_list=False,
    checks_unused_comparator=False,
    always_measures=("concat",),
    defines_borders=True,
    orders_keyed_fields=False,
    ipairs_metamethod=False,
    eq_needs_same_handler=False,
    build_options=("loadstring", "unpack", "__ipairs"),
    compat_options=("__ipairs",),
    pairs_checks_table=False,
    errors_stringify_numbers=False,
    assert_needs_text=False,
    has_integer_operators=True,
    has_floor_division=True,
    largest_unicode_escape=0x10FFFF,
)
_LUA54 = replace(
    _LUA53,
    version="5.4",
    coerces_bitwise_strings=False,
    coerces_strings_to_floats=False,
    rejects_zero_step=True,
    yields_in_pairs=True,
    absent_names=("loadstring",),
    warns_of_finalizers=True,
    numerals_end_early=False,
    labels_are_unique=True,
    le_falls_back_on_lt=False,
    build_options=("loadstring", "unpack", "le_by_lt"),
    compat_options=("le_by_lt",),
    has_attributes=True,
    largest_unicode_escape=0x7FFFFFFF,
)
_LUA55 = replace(
    _LUA54,
    version="5.5",
    float_digits=(15, 17),
    checks_unpack_list=True,
    may_skip_unpack_check=True,
    defines_empty_move=True,
    always_measures=("concat", "unpack"),
    strings_have_length=True,
    build_options=("loadstring", "unpack"),
    compat_options=(),
    pairs_results=4,
    replaces_nil_error=True,
    has_declarations=True,
)
_JIT20 = replace(
    _LUA51,
    version="jit2.0",
    checks_key_before_newindex=False,
    build_options=("rawlen", "__len", "__pairs", "__ipairs", "mixed_lt"),
    yields_in_functions=("pcall", "xpcall", "pairs", "ipairs", "tostring"),
    may_name_main_thread=True,
    resumes_builtins=True,
    has_hexadecimal_fractions=True,
    compat_options=("rawlen", "table.pack", "table.unpack", "__len", "__pairs", "__ipairs", "mixed_lt"),
    loads_strings=True,
    xpcall_passes_arguments=True,
    rep_takes_separator=True,
    has_goto=True,
    has_jit_lexer=True,
    has_arg_table=False,
    skips_byte_order_mark=True,
    yields_in_callbacks=True,
    orders_keyed_fields=False,
    has_strict_escapes=True,
)
_JIT21 = replace(
    _JIT20,
    version="jit2.1",
    keeps_fractions=("move", "remove"),
    written_in_lua=("foreachi", "getn", "remove"),
    yields_in_functions=(*_JIT20.yields_in_functions, "foreach", "foreachi", "getn", "remove"),
    absent_names=("close",),
    assert_needs_text=False,
    largest_unicode_escape=0x10FFFF,
)
_LUAU = replace(
    _LUA51,
    version="luau",
    float_digits=tuple(range(1, 18)),
    longest_plain_float=21,
    has_frozen_tables=True,
    checks_move_range=True,
    position_bits=32,
    eq_skips_same_object=False,
    library_ignores_len=True,
    documents_foreach=True,
    shifts_below_one=False,
    sort_refuses_growth=True,
    table_len_metamethod=True,
    len_must_be_number=True,
    iterates_tables=True,
    iter_metamethod=True,
    checks_key_before_newindex=False,
    absent_names=("load",),
    yields_in_functions=("pcall", "xpcall"),
    may_yield_in_iterators=True,
    resumes_builtins=True,
    xpcall_passes_arguments=True,
    orders_all_fields=True,
    has_arg_table=False,
    has_floor_division=True,
    has_strict_escapes=True,
    largest_unicode_escape=0x10FFFF,
)

TRAITS = {
    each.version: each for each in (_LUA50, _LUA51, _LUA52, _LUA53, _LUA54, _LUA55, _JIT20, _JIT21, _LUAU)
}
