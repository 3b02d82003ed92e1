{% set ru = language == "ru" %}
{% if ru %}
# Ваши решения по оценкам. Программа читает этот файл при каждой проверке и никогда его не меняет.
# Уберите «# » перед нужными строками, исправьте их и запустите проверку снова.
{% else %}
# Your own decisions. Every grading into this folder reads this file, and never changes it.
# Take the "# " off the lines that you need, edit them, and grade again.
{% endif %}

# students:
#   {{ variant }}:  # {{ "вариант, либо имя, номер или почта студента" if ru else "a variant, or a student's name, id or e-mail" }}
#     comment: "{{ "Подойдите после занятия." if ru else "See me after class." }}"
#     score: 0.9  # {{ "за всю работу, от 0 до 1; или points: в баллах" if ru else "for the whole work, from 0 to 1; or give points:" }}
#     exercises:
#       {{ exercise }}:
#         score: 0.5  # {{ "или points:" if ru else "or points:" }}
#         comment: "{{ "Проверено по фотографии." if ru else "Marked from the photo." }}"

# void: [{{ exercise }}]  # {{ "задача не учитывается ни у кого" if ru else "counts for nobody" }}

# points:  # {{ "новая стоимость задачи" if ru else "what an exercise is worth" }}
#   {{ exercise }}: 20

# files:  # {{ "чей это файл; ignore исключает его" if ru else "whose a file is; ignore sets it aside" }}
#   "scan.pdf": {{ variant }}
