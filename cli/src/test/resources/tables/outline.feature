# language: fr
@fumée
Fonctionnalité: Numéros

  @rapide
  Plan du scénario: Un numéro <n>
    Quand the number "<n>" is validated
    Alors the answer is one that the Recommendation permits

    Exemples:
      | n            |
      | 442079460123 |
      | 44           |
