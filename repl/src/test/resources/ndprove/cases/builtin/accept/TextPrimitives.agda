-- Escapes, literal patterns, and the primitives beyond ASCII.
module TextPrimitives where

open import Agda.Builtin.Bool
open import Agda.Builtin.Char
open import Agda.Builtin.Char.Properties
open import Agda.Builtin.Equality
open import Agda.Builtin.List
open import Agda.Builtin.Maybe
open import Agda.Builtin.Nat
open import Agda.Builtin.Sigma
open import Agda.Builtin.String
open import Agda.Builtin.Word

_ : "\SOH\SO\&H\^A\x41\o101\DEL\xd800 a\
    \b" ≡ "\1\14H\1AA\127\65533 ab"
_ = refl

_ : primShowString "λ\"\\\n\SO\&H\200\150\&1'" ≡ "\"λ\\\"\\\\\\n\\SO\\&HÈ\\150\\&1'\""
_ = refl

_ : primShowChar '\t' ≡ "'\\t'"
_ = refl

_ : primShowNat 1000000000000000000007 ≡ "1000000000000000000007"
_ = refl

_ : primToUpper 'λ' ∷ primToLower 'Ā' ∷ primToLower 'ā' ∷ primNatToChar 1114177 ∷ []
  ≡ 'Λ' ∷ 'ā' ∷ 'ā' ∷ 'A' ∷ []
_ = refl

_ : primIsAlpha '𝔹' ∷ primIsLower 'é' ∷ primIsSpace '\160' ∷ primIsDigit '٣' ∷ primIsPrint '\0' ∷ []
  ≡ true ∷ true ∷ true ∷ false ∷ false ∷ []
_ = refl

_ : primCharToNat '\1114111' ≡ primCharToNat (primNatToChar 1114111)
_ = refl

_ : primStringUncons "ab" ≡ just ('a' , "b")
_ = refl

_ : primWord64ToNat (primWord64FromNat 18446744073709551617) ≡ 1
_ = refl

_ : 'x' ≡ 'x'
_ = primCharToNatInjective _ _ refl

answer : String → Nat
answer ""    = 0
answer "no"  = 1
answer "not" = 2
answer _     = 3

_ : answer (primStringAppend "n" "ot") + answer "n" ≡ 5
_ = refl
