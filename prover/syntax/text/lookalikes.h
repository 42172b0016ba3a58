#pragma once

#include <string>
#include <string_view>

// What Unicode says of characters that stand for others. All text must be UTF-8, but FoldSymbols's.
namespace nestor {

// Whether `c` is a subscript, a superscript or an accent.
bool IsScript(char32_t c);
bool IsSubscript(char32_t c);

// Whether `c` shows as nothing or as a blank.
bool IsInvisible(char32_t c);

// NFKD without invisible characters: `𝑝₁` becomes `p1`.
std::string PlainForm(std::string_view text);

// The same for names that a reader could take for each other, such as `p₁` and `p_1`, or the Latin
// and the Cyrillic `A`.
std::string Skeleton(std::string_view name);

// The usual form of a wide, small or look-alike symbol such as `（` or `−`. Otherwise `c`.
char32_t UsualSymbol(char32_t c);

// Applies UsualSymbol outside quoted names, so lines and columns stay as they are.
std::string FoldSymbols(std::string_view text);

}  // namespace nestor
